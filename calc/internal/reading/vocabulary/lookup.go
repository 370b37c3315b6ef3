package vocabulary

import (
	"cmp"
	"iter"
	"strings"

	"github.com/snug/snug/calc/internal/reading/token"
)

// Find returns the entry of a key, or nil. Where a spelling is a word in several
// languages, that of the line wins, and after it English.
func Find(key []byte, line Language) *Entry {
	found := loaded().find(string(key))
	for e := found; e != nil; e = e.next {
		if e.Language == line {
			return e
		}
		if e.Language == English {
			found = e
		}
	}
	return found
}

// MeaningOf returns the meaning of an English phrase, or nil.
func MeaningOf(phrase string) *Meaning {
	if e := Find([]byte(Key(phrase)), English); e != nil {
		return e.Meaning
	}
	return nil
}

// LanguageOf returns the language in which most of a line's words are known.
func LanguageOf(tokens []token.Token) Language {
	languages := [...]Language{English, German, French, Spanish, Portuguese}
	var votes [len(languages)]int
	for _, t := range tokens {
		if t.Kind != token.Word || len(t.Text) < 2 {
			continue
		}
		for e := loaded().find(t.Text); e != nil; e = e.next {
			for i, language := range languages {
				if e.Language == language {
					votes[i]++
				}
			}
		}
	}
	best := 0
	for i := range votes {
		if votes[i] > votes[best] {
			best = i
		}
	}
	return languages[best]
}

// ending is what inflection adds to a word, and the letters that it takes the place of.
type ending struct{ added, dropped string }

var (
	englishEndings = []ending{
		{"s", ""}, {"es", ""}, {"ies", "y"}, {"ed", ""}, {"ed", "e"}, {"ied", "y"},
		{"ing", ""}, {"ing", "e"}, {"ly", ""}, {"er", ""}, {"er", "e"}, {"est", ""},
	}
	otherEndings = []ending{
		{"s", ""}, {"e", ""}, {"es", ""}, {"n", ""}, {"en", ""}, {"er", ""}, {"em", ""}, {"a", "o"}, {"as", "o"},
		{"aux", "al"}, {"x", ""}, {"oes", "ao"}, {"ns", "m"}, {"ais", "al"}, {"eis", "el"},
	}
)

// Derive returns the meaning of a word that is not listed itself: an inflected
// form, or a German compound. It returns nil if there is none.
func Derive(word string, line Language) *Meaning {
	if line == English {
		return cmp.Or(englishForm(word), otherForm(word, line), compound(word))
	}
	return cmp.Or(otherForm(word, line), compound(word), englishForm(word))
}

const shortestStem = 3

var everyday = &Meaning{Everyday: true}

// englishForm leaves the trade's words alone, as their forms differ in sense: an
// "oiler" is not oiled.
func englishForm(word string) *Meaning {
	for _, end := range englishEndings {
		stem, ok := strings.CutSuffix(word, end.added)
		if !ok || len(stem) < shortestStem {
			continue
		}
		m := in(English, stem+end.dropped)
		if last := len(stem) - 1; m == nil && stem[last] == stem[last-1] { // "fitted"
			m = in(English, stem[:last])
		}
		switch {
		case m == nil || len(m.Says) > 0:
		case strings.HasSuffix(end.added, "s") && (m.Noun != "" || m.Lacks != ""):
			return m
		case m.Lacks == "" && (m.Everyday || m.Noun != "" || m.Role == Quiet || m.Role == Label || m.Numeral == 1):
			return everyday
		}
	}
	return nil
}

func otherForm(word string, line Language) *Meaning {
	for _, language := range []Language{line, German, French, Spanish, Portuguese} {
		for _, end := range otherEndings {
			stem, ok := strings.CutSuffix(word, end.added)
			if !ok || len(stem) < shortestStem || language == English {
				continue
			}
			// In another language's line, a short stem matches by chance: "secs" is not dry.
			if m := in(language, stem+end.dropped); m != nil && (language == line || len(stem) > 4) {
				return m
			}
		}
	}
	return nil
}

// in returns the meaning that a key has in one language, or nil.
func in(language Language, key string) *Meaning {
	if e := loaded().find(key).inLanguage(language); e != nil {
		return e.Meaning
	}
	return nil
}

func german(word string) *Meaning { return in(German, word) }

// germanPart returns the meaning of a word, a form of one, or a compound.
func germanPart(word string) *Meaning {
	if m := german(word); m != nil {
		return m
	}
	for _, ending := range []string{"n", "s", "en", "e"} {
		if stem, ok := strings.CutSuffix(word, ending); ok && german(stem) != nil {
			return german(stem)
		}
	}
	return compound(word)
}

var somePart = &Meaning{Noun: Part}

// compound reads a word by its last part, which says what the thing is. In the
// name of a bolt the first part counts too: "Edelstahlschraube", "Ölwannenschraube".
func compound(word string) *Meaning {
	const shortest, longest = 6, 40
	if len(word) < shortest || len(word) > longest {
		return nil
	}
	for cut := 2; cut <= len(word)-3; cut++ {
		last := german(word[cut:])
		if last == nil {
			last = german(strings.TrimSuffix(word[cut:], "n"))
		}
		endsInNoNoun := last == nil || last.Noun == "" && len(last.Before) == 0 && !last.Everyday
		if endsInNoNoun {
			continue
		}
		first := germanPart(word[:cut])
		switch isFastener := last.Noun == Bolt || last.Noun == Nut; {
		case first == nil:
		case isFastener && (len(first.Says) > 0 || first.Lacks != "") && !first.Has(Stuff):
			return first
		case isFastener:
			return &Meaning{Noun: last.Noun, Everyday: true}
		case last.Noun != "" && first.Lacks == "":
			return somePart
		case first.Lacks == "" && len(first.Says) == 0:
			return last
		}
	}
	return nil
}

// All returns every key with each of its entries, in no order.
func All() iter.Seq2[string, *Entry] {
	return func(yield func(string, *Entry) bool) {
		d := loaded()
		for i := range d.shelves {
			for key, first := range d.entriesOf(&d.shelves[i]) {
				for e := first; e != nil; e = e.next {
					if !yield(key, e) {
						return
					}
				}
			}
		}
	}
}
