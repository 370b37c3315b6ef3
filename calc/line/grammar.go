package line

import (
	"slices"
	"strings"
	"sync"
)

// meaning is all that a phrase can do. The words around it decide which it does.
type meaning struct {
	before, after []*slot // the amounts it can name, ahead of them or behind them
	optional      bool    // it may stand without an amount
	words         []says
	role          role
	remark        string
	refusal       string
}

// standsAlone reports whether the phrase means something without an amount.
func (m *meaning) standsAlone() bool { return m.optional || len(m.words) > 0 || m.role != noRole }

type vocabulary struct {
	slots   []*slot
	byName  map[slotName]*slot
	phrases map[string]*meaning // by key
	offered []string            // the phrases, as they are offered to the user
}

// key is the form in which a phrase is looked up: without its spaces and joining
// marks, but with a hyphen kept between two numbers.
func key(phrase string) string {
	if len(phrase) == 1 {
		return phrase
	}
	out := make([]byte, 0, len(phrase))
	for i := range len(phrase) {
		c := phrase[i]
		if c == ' ' || c == '-' || c == '/' {
			if isDigit(phrase[i-1]) && isDigit(phrase[i+1]) {
				out = append(out, max(c, '-'))
			}
			continue
		}
		out = append(out, c)
	}
	return strings.ToLower(string(out))
}

// each calls f with the meaning of each phrase in a list.
func (v *vocabulary) each(phrases string, offer bool, f func(m *meaning)) {
	for phrase := range strings.SplitSeq(phrases, "|") {
		k := key(phrase)
		m := v.phrases[k]
		if m == nil {
			m = new(meaning)
			v.phrases[k] = m
			if offer && len(phrase) > 1 && !strings.HasSuffix(phrase, " free") {
				v.offered = append(v.offered, phrase)
			}
		}
		f(m)
	}
}

func (v *vocabulary) addSlot(s *slot) {
	v.byName[s.name] = s
	if s.keywords == "" {
		return
	}
	for phrase := range strings.SplitSeq(s.keywords, "|") {
		v.each(strings.Trim(phrase, "<>?"), true, func(m *meaning) {
			if phrase[0] != '>' {
				m.before = append(m.before, s)
			}
			if phrase[0] != '<' {
				m.after = append(m.after, s)
			}
			m.optional = m.optional || strings.HasSuffix(phrase, "?")
		})
	}
}

var grammar = sync.OnceValue(func() *vocabulary {
	v := &vocabulary{slots: slices.Concat(shapeSlots(), boltSlots(), steelSlots(), patternSlots()), byName: make(map[slotName]*slot, 100), phrases: make(map[string]*meaning, 1200)}
	for _, w := range slices.Concat(boltWords(), gradeWords(), boltUpWords()) {
		v.each(w.phrases, true, func(m *meaning) { m.words = append(m.words, w) })
	}
	for _, s := range v.slots {
		v.addSlot(s)
	}
	for r := filler; r <= inchSystem; r++ {
		v.each(roles[r], true, func(m *meaning) { m.role = r })
	}
	for phrases, text := range remarks {
		v.each(phrases, false, func(m *meaning) { m.remark = text })
	}
	for phrases, text := range refusals {
		v.each(phrases, false, func(m *meaning) { m.refusal = text })
	}
	return v
})
