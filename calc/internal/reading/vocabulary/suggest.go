package vocabulary

import (
	"slices"
	"strings"
	"sync"

	"github.com/snug/snug/calc/internal/spell"
)

// phrasesOf returns the phrases of some rows, in the order of the files.
func (d *dictionary) phrasesOf(wanted func(row) bool) (phrases []string) {
	for _, r := range d.rows {
		if !wanted(r) || r.isSpare && d.find(Key(r.phrases)).Meaning != r.meaning {
			continue
		}
		for phrase := range strings.SplitSeq(r.phrases, ",") {
			if phrase, _ = placed(strings.TrimSpace(phrase), r.meaning); phrase != "" {
				phrases = append(phrases, phrase)
			}
		}
	}
	return phrases
}

// Offered returns the trade's English phrases, to complete a half-typed word with.
func Offered() []string { return offered() }

var offered = sync.OnceValue(func() []string {
	phrases := loaded().phrasesOf(func(r row) bool { return r.language == English && r.meaning.isOfTheTrade() })
	return slices.DeleteFunc(phrases, func(p string) bool { return len(p) == 1 || strings.HasSuffix(p, " free") })
})

// telling returns the single words that change a figure.
var telling = sync.OnceValue(func() []string {
	phrases := loaded().phrasesOf(func(r row) bool { return r.meaning.changesFigure() })
	return slices.DeleteFunc(phrases, func(p string) bool { return strings.ContainsAny(p, " 0123456789") })
})

func (m *Meaning) changesFigure() bool {
	if len(m.Says) == 0 {
		return false
	}
	slot := m.Says[0].Slot
	return slot == Grade || slot == Finish || slot == Lubricant
}

// NearMiss returns the word for a grade or a surface that an unknown word is a
// slip for, or "" if there is no likely one. Short words have too many innocent
// neighbours, so they count only with a letter lost, doubled or swapped.
func NearMiss(word string) string {
	const shortest, short, long = 5, 6, 10
	if len(word) < shortest {
		return ""
	}
	best, least := "", 2
	if len(word) >= long {
		least = 3
	}
	for _, phrase := range telling() {
		if d := len(phrase) - len(word); d > 3 || d < -2 {
			continue
		}
		known := Key(phrase)
		if known[0] != word[0] {
			continue
		}
		d := spell.Distance(word, known)
		if d < least && (len(word) > short || sameLetters(word, known)) {
			best, least = phrase, d
		}
	}
	return best
}

// sameLetters reports whether a word has no letter that a known one lacks.
func sameLetters(word, known string) bool {
	return !strings.ContainsFunc(word, func(r rune) bool { return !strings.ContainsRune(known, r) })
}
