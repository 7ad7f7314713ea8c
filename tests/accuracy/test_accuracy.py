"""The halves, the gate and the document's check, on made-up results."""

import unittest

import document
import sets
from check import broken
from figures import misreadings, swaps


def result(*verdicts: str, **fields: object) -> sets.Json:
    sounds = [
        {"verdict": verdict, "score": 90 if verdict == "good" else 10, "heard": "S", "word": word}
        for word, verdict in enumerate(verdicts)
    ]
    return {"status": "assessed", "sounds": sounds, "words": [{}] * len(sounds), "extra": [], "warnings": []} | fields


def swap(wrong: str) -> sets.Row:
    return {"audio": "art-sin.flac", "phones": "S IH", "position": "0", "wrong": wrong, "said": "S", "group": "studio"}


class Halves(unittest.TestCase):
    def test_a_speaker_is_in_one_half_and_both_halves_have_speakers(self) -> None:
        halves = [{sets.half({"audio": f"hvd-m{n:02}{vowel}.flac"}) for vowel in ("ae", "iy", "uw")} for n in range(40)]
        self.assertEqual({len(half) for half in halves}, {1})
        self.assertEqual(set().union(*halves), {"tuning", "reporting"})

    def test_an_altered_copy_goes_with_its_original(self) -> None:
        self.assertEqual(sets.word({"audio": "commons-left-hand.flac"}), "left-hand")
        self.assertEqual(sets.word({"audio": "commons-left-hand-in-a-hall.flac", "group": "in-a-hall"}), "left-hand")


class Figures(unittest.TestCase):
    def test_a_refusal_is_a_false_alarm_and_no_catch(self) -> None:
        refused = result("wrong", "good", status="different-word")
        right = [(swap("0"), result("good", "good"))] * 3 + [(swap("0"), refused)]
        figures = swaps([*right, (swap("1"), result("wrong", "missing")), (swap("1"), refused)])
        self.assertEqual([figures[name] for name in ("false-alarms", "caught", "neighbours-blamed")], [25, 50, 50])

    def test_a_misreading_is_told_only_if_it_is_named_and_no_other_word_is_blamed(self) -> None:
        added, named = {"kind": "added", "word": "0"}, [{"after": 0}]
        figures = misreadings(
            [
                ({"kind": "original", "word": "-1"}, result("good", "good")),
                (added, result("good", "good", extra_words=named)),
                (added, result("good", "wrong", extra_words=named)),
                (added, result("good", "good", extra_words=[{"after": 1}])),
                ({"kind": "stopped", "word": "1"}, result("good", "missing", words=[{}, {"verdict": "skipped"}])),
            ]
        )
        self.assertEqual([figures[name] for name in ("others-spared", "told", "invented")], [75, 50, 0])


class Checks(unittest.TestCase):
    def test_a_bound_breaks_on_its_own_side(self) -> None:
        bounds = {"least": {"caught": 80.0}, "most": {"false-alarms": 4.0}}
        self.assertEqual(broken("words", {"caught": 80, "false-alarms": 0}, bounds), [])
        self.assertEqual(len(broken("words", {"caught": 79.9, "false-alarms": 4.1}, bounds)), 2)

    def test_a_published_figure_that_is_too_high_or_too_low_is_stale(self) -> None:
        outcomes = [(swap("0"), result("good", "good"))] + [(swap("1"), result(v, "good")) for v in ("wrong", "good")]
        for published, complaints in (("50.0", 0), ("45.0", 1), ("55.0", 1), ("", 1)):
            table = ["| Set | Figure | Whole |", "|---|---|---|", f"| `words` | `caught` | {published} |"]
            self.assertEqual(len(document.stale(table, lambda _: outcomes)), complaints, published)
