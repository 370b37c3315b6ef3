package line

import (
	"fmt"
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/tool"
	"github.com/snug/snug/calc/unit"
)

// span is a run of tokens, from the first up to but not including the last.
type span struct{ from, to int }

// item is one thing that the line says, before it is put into its slot.
type item struct {
	span
	slot      *slot
	word      string
	amount    unit.Amount
	thousands float64 // the amount's other reading, or 0
	thread    fastener.Thread
	point     tool.PumpPoint
	steps     []unit.Amount
	converted bool // it follows the "to" of a conversion
}

// parser reads a line in three steps: scan finds the items, settle decides those
// that depend on the rest of the line, and bind puts each into its slot.
type parser struct {
	text   string
	kind   kind
	tokens []token

	items      []item
	converting bool // the friction that comes next is the one to convert to
	converts   bool // the line says "convert"
	pumping    bool
	system     role

	line Line
	err  *Error
}

// at returns a token, or an end token outside the line.
func (p *parser) at(i int) token {
	if i < 0 || i >= len(p.tokens) {
		return token{}
	}
	return p.tokens[i]
}

// source returns the text of a span as it was typed.
func (p *parser) source(s span) string { return p.text[p.at(s.from).start:p.at(s.to-1).end] }

// replaced offers the line with other text in place of a span.
func (p *parser) replaced(s span, with string) Fix {
	text := p.text[:p.at(s.from).start] + " " + with + " " + p.text[p.at(s.to-1).end:]
	return Fix{with, strings.Join(strings.Fields(text), " ")}
}

// fail records text that cannot be used. The first failure is the line's error.
func (p *parser) fail(s span, field calc.Field, message string, fixes ...Fix) {
	p.failWith(s, Error{Field: field, Message: message, Fixes: fixes, atEnd: s.to >= len(p.tokens)})
}

// failShort is fail for text that may only have been cut short.
func (p *parser) failShort(s span, field calc.Field, message string, unfinished bool) {
	p.failWith(s, Error{Field: field, Message: message, Unfinished: unfinished, atEnd: s.to >= len(p.tokens)})
}

func (p *parser) failWith(s span, e Error) {
	p.line.unread = append(p.line.unread, leftover{e.Field, p.source(s)})
	if p.err == nil {
		p.err = &e
	}
}

func (p *parser) note(format string, args ...any) {
	p.line.Notes = append(p.line.Notes, fmt.Sprintf(format, args...))
}

func named(name slotName) *slot { return grammar().byName[name] }

func (s *slot) isFriction() bool {
	return s.field == calc.FieldSurface || s.field == calc.FieldK || s.field == calc.FieldThreadMu || s.field == calc.FieldHeadMu
}

func (p *parser) add(it item) {
	p.converting = p.converting && it.slot.isFriction()
	it.converted = p.converting
	p.items = append(p.items, it)
}

// find returns the first item of a slot, or nil.
func (p *parser) find(name slotName) *item {
	for i := range p.items {
		if p.items[i].slot.name == name {
			return &p.items[i]
		}
	}
	return nil
}

// longest returns the end of the longest run of tokens from i whose key a
// dictionary knows, or i. A run stops short of a metric thread.
func (p *parser) longest(i int, known func(key []byte, last int) bool) int {
	const mostTokens = 9
	var buffer [64]byte
	k, end, lastKind := buffer[:0], i, endToken
	for j := i; j < i+mostTokens && j < len(p.tokens); j++ {
		t := p.tokens[j]
		if j > i && t.joins() {
			continue
		}
		if t.metric || j > i && (p.tokens[i].joins() || len(k) > 32) {
			break
		}
		if t.kind == numberToken && lastKind == numberToken {
			k = append(k, '-')
		}
		from := len(k)
		k, lastKind = append(k, t.text...), t.kind
		for c := from; t.kind == numberToken && c < len(k); c++ {
			if k[c] == ',' {
				k[c] = '.'
			}
		}
		if known(k, j) {
			end = j + 1
		}
	}
	return end
}

// phraseAt returns the longest known phrase that starts at a token.
func (p *parser) phraseAt(i int) (*meaning, int) {
	var found *meaning
	end := p.longest(i, func(key []byte, last int) bool {
		m := grammar().phrases[string(key)]
		if m == nil || last > i && !p.holdsTogether(i, last, m) {
			return false
		}
		found = m
		return true
	})
	return found, end
}

// holdsTogether tells a phrase from tokens that only spell one: the "a 2" of
// "a 2 in extension" is no A2, and the "A2 70" of "A2 70 Nm" no A2-70.
func (p *parser) holdsTogether(first, last int, m *meaning) bool {
	t := p.at(last)
	if t.kind == wordToken {
		return !p.startsCode(last) || len(m.before) > 0
	}
	if t.kind != numberToken || t.glued {
		return true
	}
	if p.at(last-1).is("grade", "gr", "grd", "class", "cl", "sae", ".") {
		return true
	}
	if p.at(first).is("a") && last == first+1 && len(t.text) < 3 {
		return false
	}
	u, _ := p.unitAt(last + 1)
	return u == "" || p.at(last+1).is("in")
}

// startsCode reports whether a token is the letter of a code such as F593.
func (p *parser) startsCode(i int) bool {
	t, next := p.at(i), p.at(i+1)
	return t.kind == wordToken && len(t.text) == 1 && !t.glued && next.kind == numberToken && next.glued
}

// unitAt returns the unit that starts at a token, and where it ends.
func (p *parser) unitAt(i int) (unit.Unit, int) {
	t, next := p.at(i), p.at(i+1)
	if t.kind == numberToken || t.joins() || t.is("t", "f") && (next.kind == numberToken || next.is("=")) {
		return "", i
	}
	if t.is("in") && !t.glued && next.kind == wordToken && !next.glued {
		// The preposition of "in ft-lb", "in lb-ft", "in the thread" and "in line".
		if u, _ := p.unitAt(i + 1); u.Dimension() == unit.OfTorque || next.is("the", "a", "an", "line") ||
			next.is("thread", "threads") && !p.at(i+2).is("mu", "friction") {
			return "", i
		}
	}
	var found unit.Unit
	end := p.longest(i, func(key []byte, last int) bool {
		if t := p.at(last); t.kind == numberToken && !t.glued || len(key) > 24 || last > i && p.startsCode(last) {
			return false
		}
		if last > i && p.at(last).is("in") && !p.at(last).glued { // the preposition of "9000 lb in tension"
			if asked, _ := p.unitAt(last + 1); asked.Dimension() == unit.OfTorque || p.at(last+1).is("tension", "the") {
				return false
			}
		}
		u, ok := unit.Find(string(key))
		if ok {
			found = u
		}
		return ok
	})
	return found, end
}

// quantity is a number, with its unit if it has one.
type quantity struct {
	span
	unit.Amount
	thousands float64
	bad       bool // it looks like a number, and is none
}

// numberAt reads a signed number, with the fraction that may follow its whole part.
func (p *parser) numberAt(i int) (quantity, bool) {
	q := quantity{span: span{i, i + 1}}
	sign := 1.0
	if t := p.at(i); t.is("-") && p.at(i+1).glued && (!t.glued || p.at(i-1).is("=", ":", "(")) {
		sign, i = -1, i+1
	}
	t := p.at(i)
	if t.kind != numberToken {
		return q, false
	}
	text := t.text
	q.to = i + 1
	if j := q.to; t.whole() && len(text) <= 2 && text < "25" || t.whole() && len(text) == 1 {
		if p.at(j).is("-", ".") {
			j++
		}
		if p.at(j).fraction() {
			text, q.to = text+" "+p.at(j).text, j+1
		}
	}
	readings, err := unit.ParseNumber(text)
	if err != nil || t.fraction() && readings[0] >= 1 {
		q.bad = true
		return q, true
	}
	q.Amount = unit.Amount{Number: sign * readings[0], Unit: unit.Plain}
	if len(readings) > 1 {
		q.thousands = sign * readings[1]
	}
	return q, true
}

// quantityAt reads a number and its unit.
func (p *parser) quantityAt(i int) (quantity, bool) {
	q, ok := p.numberAt(i)
	if !ok || q.bad {
		return q, ok
	}
	// Thousands set off by spaces count as such only ahead of a unit: "40 000 N".
	end := q.to
	for t := p.at(end); p.at(end-1).whole() && t.kind == numberToken && len(t.text) >= 3; t = p.at(end) {
		end++
	}
	if u, after := p.unitAt(end); end > q.to && u != "" {
		if readings, err := unit.ParseNumber(p.source(span{i, end})); err == nil {
			return quantity{span: span{i, after}, Amount: unit.Amount{Number: readings[0], Unit: u}}, true
		}
	}
	j := q.to
	if p.at(j).is("-") && p.at(j).glued && p.at(j+1).glued {
		j++ // "a 6-inch extension"
	}
	if u, after := p.unitAt(j); u != "" {
		q.Unit, q.to = u, after
	}
	return q, true
}
