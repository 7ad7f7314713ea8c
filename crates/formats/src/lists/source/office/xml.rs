//! Walks a document's XML without building its tree.

use quick_xml::escape::{resolve_xml_entity, unescape};
use quick_xml::events::{BytesStart, Event};

use crate::Result;
use crate::error::refuse;

/// Elements are known by their names without a prefix.
pub(super) enum Node<'a> {
    Open(&'a str, &'a BytesStart<'a>),
    Close(&'a str),
    Text(&'a str),
}

/// Visits each node in order, but for the `skipped` elements and all inside them. No entity that a file declares is
/// expanded.
pub(super) fn walk(xml: &[u8], skipped: &[&str], mut visit: impl FnMut(Node) -> Result<()>) -> Result<()> {
    /// Word itself stops at far fewer levels.
    const DEEPEST: usize = 1000;
    let mut reader = quick_xml::Reader::from_str(str::from_utf8(xml).map_err(|_| refuse::bad_encoding("UTF-8"))?);
    let (mut depth, mut skipped_at) = (0usize, None);
    loop {
        let event = reader.read_event().map_err(refuse::damaged_document)?;
        match &event {
            Event::Start(_) if depth == DEEPEST => return Err(refuse::damaged_document("it is nested too deeply")),
            Event::Start(tag) => {
                let name = local(tag.name().0);
                skipped_at = skipped_at.or(skipped.contains(&name).then_some(depth));
                depth += 1;
                skipped_at.map_or_else(|| visit(Node::Open(name, tag)), |_| Ok(()))?;
            }
            Event::End(tag) => {
                depth = depth.saturating_sub(1);
                skipped_at.map_or_else(|| visit(Node::Close(local(tag.name().0))), |_| Ok(()))?;
                skipped_at = skipped_at.filter(|&at| at < depth);
            }
            Event::Eof if depth > 0 => return Err(refuse::damaged_document("it is cut off")),
            Event::Eof => return Ok(()),
            _ if skipped_at.is_some() => {}
            Event::Empty(tag) => {
                visit(Node::Open(local(tag.name().0), tag))?;
                visit(Node::Close(local(tag.name().0)))?;
            }
            Event::Text(text) => visit(Node::Text(text))?,
            Event::CData(text) => visit(Node::Text(text))?,
            Event::GeneralRef(name) => match name.resolve_char_ref().map_err(refuse::damaged_document)? {
                Some(letter) => visit(Node::Text(letter.encode_utf8(&mut [0; 4])))?,
                None => visit(Node::Text(resolve_xml_entity(name).unwrap_or_default()))?,
            },
            _ => {}
        }
    }
}

fn local(name: &str) -> &str {
    name.bytes().position(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..])
}

pub(super) fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found =
        tag.attributes().with_checks(false).map_while(|found| found.ok()).find(|found| local(found.key.0) == name)?;
    unescape(&found.value).ok().map(Into::into)
}

/// A count that is 1 unless the attribute says otherwise.
pub(super) fn count(tag: &BytesStart, name: &str) -> usize {
    attribute(tag, name).and_then(|count| count.parse::<u32>().ok()).map_or(1, |count| count.max(1) as usize)
}
