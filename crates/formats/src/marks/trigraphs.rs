//! Praat's backslash trigraphs, by which a label in IPA is typed without a special keyboard.

/// The two signs after the backslash, then the letter or diacritic that Praat shows for them.
const TRIGRAPHS: &str = "\
    '1ˈ '2ˌ '^\u{301} +v\u{31f} -^\u{304} -v\u{320} .fˑ 0^\u{30a} 0v\u{325} 3v\u{339} 9-ʢ 9eʕ :^\u{308} :fː \
    :v\u{324} ?-ʡ ?gʔ Dv\u{33b} G^ʛ N^\u{306} Nv\u{32a} O.ʘ Oeɶ T(\u{318} T)\u{319} T^\u{31d} Tv\u{31e} Uv\u{33a} \
    ^9ˁ ^?ˀ ^Gᶭ ^Hʱ ^Mᵚ ^Nᵑ ^Yᶣ ^^\u{302} ^fᶠ ^gˠ ^hʰ ^jʲ ^lˡ ^mᵐ ^nⁿ ^sˢ ^wʷ ^xˣ ^yʸ _u‿ `^\u{300} abɒ aeæ apʼ asɑ \
    atɐ ayɒ b^ɓ bcʙ beβ bfβ c,ç ccɕ cfχ ciχ cn\u{31a} ctɔ cv\u{31c} d.ɖ d^ɗ dhð e-ɘ efɛ erɜ f.ɽ ffɸ fhɾ g^ɠ gcɢ gfɣ \
    gsɡ h-ħ h^ɦ hcʜ hjɧ hr˞ hsʊ htɥ i-ɨ icɪ idɿ irʅ j-ɟ j^ʄ jcʝ kbɞ l-ɬ l.ɭ lcʟ li\u{361} lzɮ l~ɫ mjɱ mlɰ mtɯ n.ɳ \
    ncɴ ngŋ njɲ nv\u{32f} o-ɵ o/ø oeœ r.ɻ rcʀ rhɤ riʁ rlɺ rtɹ s.ʂ shʃ srɚ swə t.ʈ tSʧ teθ tfθ tsʦ u-ʉ v^\u{30c} vsʋ \
    vtʌ wtʍ x^\u{33d} ycʏ ytʎ z.ʐ zcʑ zhʒ |-ǂ |1ǀ |2ǁ |v\u{329} ~<\u{334} ~^\u{303} ~v\u{330}";

/// No label of a sound is longer than this many bytes. Other tiers hold sentences, which need no reading.
const LONGEST_LABEL: usize = 32;

pub(super) fn replace(label: &str) -> String {
    if label.len() > LONGEST_LABEL {
        return label.to_owned();
    }
    let mut pieces = label.split('\\');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let known = piece.split_at_checked(2).and_then(|(signs, rest)| {
            Some([TRIGRAPHS.split(' ').find_map(|trigraph| trigraph.strip_prefix(signs))?, rest])
        });
        plain.extend(known.unwrap_or(["\\", piece]));
    }
    plain
}
