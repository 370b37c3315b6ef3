package vocabulary

import (
	"strings"
	"sync"

	"github.com/snug/snug/calc/internal/reading/token"
)

// Entry is a phrase in one language.
type Entry struct {
	*Meaning
	Language Language
	// Gaps is the most spaces that may stand inside it: "a long" is not "along".
	Gaps int

	next *Entry // the same spelling in another language
}

// anyGaps lets the trade's English be written apart at will: "pre load", "B 7".
const anyGaps = 99

// dictionary has a shelf for each letter, and one for all else that a key may start with.
// A shelf is indexed when it is first looked in, because the first line of a start needs few of them.
type dictionary struct {
	rows    []row
	shelves [letters + 1]shelf
}

const letters = 'z' - 'a' + 1

type shelf struct {
	listed  []place
	indexed sync.Once
	entries map[string]*Entry // by [Key]
}

// place is where a phrase starts.
type place struct{ row, start int32 }

// shelfOf returns the number of the shelf for a key's first byte. One below 'a' wraps round to the last shelf.
func shelfOf(first byte) byte { return min(first-'a', letters) }

// add lists each phrase of a row on its shelf.
func (d *dictionary) add(r row) {
	d.rows = append(d.rows, r)
	isInPhrase := false
	for i := range len(r.phrases) {
		switch c := r.phrases[i]; {
		case c == ',':
			isInPhrase = false
		case c != ' ' && !isInPhrase:
			isInPhrase = true
			at := place{row: int32(len(d.rows) - 1), start: int32(i)}
			if c < 'a' || c > 'z' {
				phrase, _ := d.phraseAt(at)
				c = (Key(phrase) + " ")[0]
			}
			s := &d.shelves[shelfOf(c)]
			s.listed = append(s.listed, at)
		}
	}
}

func (d *dictionary) phraseAt(at place) (string, *Meaning) {
	r := &d.rows[at.row]
	phrase, _, _ := strings.Cut(r.phrases[at.start:], ",")
	return placed(strings.TrimSpace(phrase), r.meaning)
}

// placed takes the marks off a phrase that names an amount, and narrows its meaning by them.
func placed(phrase string, m *Meaning) (string, *Meaning) {
	bare := strings.Trim(phrase, "<>?")
	if len(m.Before) == 0 || bare == phrase {
		return phrase, m
	}
	narrowed := *m
	narrowed.Optional = strings.HasSuffix(phrase, "?")
	switch phrase[0] {
	case '<':
		narrowed.After = nil
	case '>':
		narrowed.Before = nil
	}
	return bare, &narrowed
}

// find returns the first entry of a key, or nil.
func (d *dictionary) find(key string) *Entry {
	if key == "" {
		return nil
	}
	return d.entriesOf(&d.shelves[shelfOf(key[0])])[key]
}

func (d *dictionary) entriesOf(s *shelf) map[string]*Entry {
	s.indexed.Do(func() { s.entries = d.index(s.listed) })
	return s.entries
}

func (d *dictionary) index(listed []place) map[string]*Entry {
	entries, made := make(map[string]*Entry, len(listed)), make([]Entry, len(listed))
	for i, at := range listed {
		r := &d.rows[at.row]
		phrase, m := d.phraseAt(at)
		key, gaps := Key(phrase), gapsOf(phrase, r.language, m)
		first := entries[key]
		switch own := first.inLanguage(r.language); {
		case r.isSpare && first != nil:
		case own != nil:
			own.Meaning, own.Gaps = own.with(m), max(own.Gaps, gaps)
		default:
			made[i] = Entry{Meaning: m, Language: r.language, Gaps: gaps, next: first}
			entries[key] = &made[i]
		}
	}
	return entries
}

// inLanguage returns the entry of the same spelling in a language, or nil.
func (e *Entry) inLanguage(language Language) *Entry {
	for e != nil && e.Language != language {
		e = e.next
	}
	return e
}

func gapsOf(phrase string, language Language, m *Meaning) int {
	if language == English && (m.isOfTheTrade() || strings.ContainsAny(phrase, "0123456789")) {
		return anyGaps
	}
	return strings.Count(phrase, " ") + strings.Count(phrase, "-")
}

func (m *Meaning) isOfTheTrade() bool { return len(m.Says)+len(m.Before)+len(m.After) > 0 }

// Key is the form in which a phrase is looked up: folded, and without its spaces
// and joining marks, but with a hyphen kept between two numbers.
func Key(phrase string) string {
	phrase = token.Fold(phrase)
	if len(phrase) == 1 || !strings.ContainsAny(phrase, " -/") {
		return phrase
	}
	isDigit := func(i int) bool { return i >= 0 && i < len(phrase) && phrase[i] >= '0' && phrase[i] <= '9' }
	key := make([]byte, 0, len(phrase))
	for i := range len(phrase) {
		switch c := phrase[i]; {
		case c != ' ' && c != '-' && c != '/':
			key = append(key, c)
		case isDigit(i-1) && isDigit(i+1):
			key = append(key, max(c, '-'))
		}
	}
	return string(key)
}
