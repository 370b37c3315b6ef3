package line

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/unit"
)

func (p *parser) plainAt(i int) (float64, bool) {
	if t := p.at(i); t.kind == numberToken {
		if readings, err := unit.ParseNumber(t.text); err == nil {
			return readings[0], true
		}
	}
	return 0, false
}

// markMetric finds where the metric threads start. It goes from the end, as each
// depends on what follows it.
func (p *parser) markMetric() {
	for i := len(p.tokens) - 1; i >= 0; i-- {
		p.tokens[i].metric = p.startsMetric(i)
	}
}

// startsMetric tells the M of a thread from the m of "N m" and the M of "B7M".
func (p *parser) startsMetric(i int) bool {
	t, before, next := p.at(i), p.at(i-1), p.at(i+1)
	if !t.is("m") {
		return false
	}
	if next.is("-") && next.glued && !t.glued {
		i, next = i+1, p.at(i+2)
	}
	if next.kind != numberToken {
		return false
	}
	if next.glued {
		return !t.glued || !before.is("/", "*") || !next.is("2") // "N/m2"
	}
	d, _ := p.plainAt(i + 1)
	listed := len(fastener.Metric(unit.Length(d), 0).InSeries(fastener.Coarse)) > 0
	afterUnit := before.is("n", "kn", "dan", "kg", "kgf", "kp") || t.glued && !before.is("(", ",", ":", "x")
	u, _ := p.unitAt(i + 2)
	return listed && !afterUnit && u == ""
}

// gradeAt reports whether a token is a property class, such as 8.8.
func (p *parser) gradeAt(i int) bool {
	m, end := p.phraseAt(i)
	return m != nil && end == i+1 && len(m.words) > 0 && m.words[0].slot == gradeSlot && p.at(i).kind == numberToken && strings.ContainsAny(p.at(i).text, ".,")
}

// isPitch reports whether a number after a metric size is small enough to be its pitch.
func isPitch(t fastener.Thread, n float64) bool { return n <= min(float64(t.Diameter)/4, 8) }

func (p *parser) readMetric(i int) int {
	var t fastener.Thread
	j := i + 1
	if p.at(i).metric {
		if p.at(j).is("-") {
			j++
		}
		d, _ := p.plainAt(j)
		t, j = fastener.Metric(unit.Length(d), 0), j+1
	} else {
		// Without its M, only a listed thread is taken for one: "12x1.75", "10 mm x 1.25".
		d, ok := p.plainAt(i)
		if !ok {
			return i
		}
		if p.at(j).is("mm") {
			j++
		}
		pitch, _ := p.plainAt(j + 1)
		if t = fastener.Metric(unit.Length(d), 0); !p.at(j).is("x", "*") || fastener.Metric(t.Diameter, unit.Length(pitch)).Series() == "" {
			return i
		}
	}
	if t.Diameter == 0 {
		p.fail(span{i, j}, calc.FieldSize, fmt.Sprintf("“%s” is no size.", p.source(span{i, j})))
		return j
	}
	if !p.at(j).is("x", "*") || !p.gradeAt(j+1) {
		j = p.metricPitch(&t, j)
	}
	if u, _ := p.unitAt(j + 2); p.at(j).is("x", "*") && p.gradeAt(j+1) && u != unit.Millimetre { // "M12 x 10.9"
		return p.addThread(t, span{i, j}, quantity{}, j) + 1
	}
	q, end := p.lengthAfter(j, unit.Millimetre)
	if end == j && p.at(j).is("-") && p.at(j).glued { // "M12-60", but not "M12-8.8" or "M12-6g"
		if dashed, ok := p.quantityAt(j + 1); ok && dashed.Unit == unit.Plain && p.at(j+1).whole() && p.at(j+1).glued && !p.at(j+2).glued {
			if m, _ := p.phraseAt(j + 1); m == nil {
				q, end = dashed, dashed.to
				q.Unit = unit.Millimetre
			}
		}
	}
	if end > j && q.Base() < float64(t.Diameter)/2 {
		p.fail(span{i, end}, calc.FieldSize, fmt.Sprintf("In “%s”, %s is too large for a pitch and too small for a length.", p.source(span{i, end}), q.Amount))
		return end
	}
	return p.addThread(t, span{i, j}, q, end)
}

// metricPitch reads the pitch that may follow a size at a token.
func (p *parser) metricPitch(t *fastener.Thread, i int) int {
	j := i
	if p.at(j).is("x", "*", "-") {
		j++
	}
	q, ok := p.quantityAt(j)
	if !ok || q.bad || q.Number <= 0 || q.Unit != unit.Plain && q.Unit != unit.Millimetre || !isPitch(*t, q.Number) {
		return i
	}
	with := fastener.Metric(t.Diameter, unit.Length(q.Number))
	if !p.at(i).is("x", "*") {
		m, _ := p.phraseAt(j)
		if _, s, _ := p.keywordAfter(q); m != nil || s != nil && s.name != pitchSlot && j == i && with.Series() == "" || j == i && with.Series() == "" {
			return i
		}
	}
	*t = with
	if p.at(q.to).is("p") && p.at(q.to).glued {
		return q.to + 1
	}
	return q.to
}

// lengthAfter reads the "x 60" that may follow a thread at a token.
func (p *parser) lengthAfter(i int, usual unit.Unit) (quantity, int) {
	if !p.at(i).is("x", "*") {
		return quantity{}, i
	}
	q, ok := p.quantityAt(i + 1)
	if !ok || q.bad {
		return q, i
	}
	if q.Unit.Dimension() != unit.OfLength || usual == unit.Millimetre && p.at(q.to-1).is("in") && !p.at(q.to-1).glued {
		q, _ = p.numberAt(i + 1)
		q.Unit = usual
	}
	q.thousands = 0
	if p.at(q.to).is("long", "lg") {
		q.to++
	}
	return q, q.to
}

func (p *parser) addThread(t fastener.Thread, whole span, length quantity, end int) int {
	p.add(item{span: whole, slot: named(sizeSlot), thread: t})
	if end > whole.to {
		p.addAmount(named(lengthSlot), length, span{whole.to, end})
	}
	return end
}

// inchSize is the start of an inch thread.
type inchSize struct {
	span
	value    float64
	numbered bool
	plain    bool // a whole or decimal number with no inch mark: it may be anything
}

func (s inchSize) thread(tpi float64) fastener.Thread {
	if s.numbered || s.plain && s.value == math.Trunc(s.value) && (s.value == 0 || s.value > 4 || tpi >= 36) {
		return fastener.Numbered(int(s.value), tpi)
	}
	return fastener.Unified(s.value, tpi)
}

func (p *parser) inchSizeAt(i int) (inchSize, bool) {
	if p.at(i).is("#", "no", "nr", "number") {
		j := i + 1
		if p.at(j).is(".") {
			j++
		}
		n, ok := p.plainAt(j)
		return inchSize{span{i, j + 1}, n, true, false}, ok && p.at(j).whole() && n <= 12
	}
	q, ok := p.numberAt(i)
	s := inchSize{q.span, q.Number, false, !p.at(q.to - 1).fraction()}
	if u, end := p.unitAt(q.to); u == unit.Inch {
		s.to, s.plain = end, false
		if p.at(end).is(".") && p.at(end-1).is("in") {
			s.to++
		}
	}
	return s, ok && !q.bad && p.at(i).kind == numberToken && q.Number <= 12 && (s.plain || q.Number > 0)
}

// tpiAt reads the threads per inch that may follow a size.
func (p *parser) tpiAt(s inchSize) (float64, int) {
	j := s.to
	dash, times := p.at(j).is("-"), p.at(j).is("x", "*")
	if dash || times {
		j++
	}
	q, ok := p.numberAt(j)
	if p.at(j).whole() && q.to > j+1 && q.Number != 4.5 {
		q.Number, _ = p.plainAt(j) // the 13 of "1/2-13 1/2", not a mixed number
		q.to, ok = j+1, dash
	}
	if !ok || q.bad || q.Number < 2 || q.Number > 120 {
		return 0, s.to
	}
	end, said := q.to, p.at(q.to).is("tpi", "un", "unc", "unf", "unef", "uns", "unr", "nc", "nf")
	if p.at(end).is("tpi", "unef", "uns") {
		end++
	} else if p.at(end).is("threads") && p.at(end+1).is("per") {
		end, said = min(end+3, len(p.tokens)), true
	}
	t := s.thread(q.Number)
	listed := t.Series() != ""
	u, _ := p.unitAt(q.to)
	m, _ := p.phraseAt(j)
	isGrade := m != nil && len(m.words) > 0 && m.words[0].slot == gradeSlot
	switch tight := dash && p.at(j).glued && p.at(j-1).glued; {
	case s.plain && s.value > 4 && (q.Number < 24 || s.value != math.Trunc(s.value)):
		return 0, s.to
	case said, listed && tight, listed && u == "" && (dash || times || !p.at(q.to).is("bolts", "studs")):
	case !dash || u != "" && (!tight || !p.at(q.to).is("in")) || isGrade || !p.at(j).glued != !p.at(j-1).glued:
		return 0, s.to
	}
	return q.Number, end
}

func (p *parser) readInch(i int) int {
	s, ok := p.inchSizeAt(i)
	if !ok {
		return i
	}
	tpi, j := p.tpiAt(s)
	t := s.thread(tpi)
	// A series may stand between the thread and its length: "1/2-13 UNC-2A x 2".
	k := j
	var series *meaning
	if p.at(k).is("-") && p.at(k+1).kind == wordToken {
		k++
	}
	if m, end := p.phraseAt(k); m != nil && (len(m.words) == 1 && m.words[0].slot == seriesSlot || p.at(k).is("un")) {
		series, k = m, end
		if p.at(k).is("-") && p.at(k+1).is("2", "3") && p.at(k+2).is("a", "b") {
			k += 3
		}
	} else {
		k = j
	}
	q, end := p.lengthAfter(k, unit.Inch)
	isThread := s.numbered || tpi != 0 || series != nil && s.value <= 12 || end > k && !s.plain
	if m, _ := p.phraseAt(i); !isThread || m != nil && s.plain && len(m.words) > 0 {
		return i
	}
	if whole := (span{i, j}); tpi != 0 && t.Series() == "" && p.at(i).whole() && p.at(i+1).fraction() && !p.at(i+1).glued {
		if part, _ := p.plainAt(i + 1); fastener.Unified(part, tpi).Series() != "" && s.value-part > 1 {
			p.fail(whole, calc.FieldSize, fmt.Sprintf("Is “%s” a count and a size? Leave out the count.", p.source(whole)),
				p.replaced(whole, fastener.Unified(part, tpi).String()))
			return j
		}
	}
	if tpi != 0 && p.at(s.to).is("x", "*") && tpi <= 12 && !slices.Contains(t.InSeries(fastener.Coarse), t) {
		p.note("Read “%s” as %s threads per inch. For a length, write it with “in”.", p.source(span{i, j}), p.at(j-1).text)
	}
	end = p.addThread(t, span{i, k}, q, end)
	if series != nil {
		p.addWords(series, span{j, k})
	}
	return end
}
