package line

import (
	"slices"
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/chart"
)

// bindChart takes the sizes, grades and surfaces out of the items, as lists.
func (p *parser) bindChart() {
	c := &p.line.Chart
	c.Inch = p.system == inchSystem
	var grades []*item
	var columns [][]*item
	var rest []item
	for i := range p.items {
		switch it := &p.items[i]; {
		case it.slot.name == sizeSlot:
			c.Sizes = append(c.Sizes, it.thread)
		case it.slot.name == gradeSlot:
			if len(grades) == 0 || !combine(grades[len(grades)-1], it) {
				grades = append(grades, it)
			}
		case !it.slot.isFriction():
			rest = append(rest, *it)
			if it.slot.name == seriesSlot && p.at(it.to-1).is("unc", "unf", "un") {
				c.Inch = true
			}
		case len(columns) > 0 && p.sameColumn(columns[len(columns)-1], it):
			columns[len(columns)-1] = append(columns[len(columns)-1], it)
		default:
			columns = append(columns, []*item{it})
		}
	}
	for _, g := range grades {
		c.Grades = append(c.Grades, gradeOf(g.word))
	}
	for _, items := range columns {
		c.Frictions = append(c.Frictions, p.friction(items))
	}
	c.Inch = c.Inch && len(c.Sizes) == 0
	p.items = rest
}

// sameColumn reports whether an item goes on describing a column, as in
// "galvanised + waxed", "moly paste" and "thread mu 0.1 head mu 0.14".
func (p *parser) sameColumn(column []*item, it *item) bool {
	last := column[len(column)-1]
	pair := []slotName{last.slot.name, it.slot.name}
	return p.at(it.from-1).is("+", "with") ||
		it.from == last.to && last.slot.name == lubricantSlot && (it.word == somePaste || p.at(it.from).is("grease", "anti", "antiseize") && last.word == "moly") ||
		len(column) == 1 && slices.Contains(pair, threadMuSlot) && slices.Contains(pair, headMuSlot)
}

func chartParts(c chart.Request) []Part {
	var parts []Part
	var sizes []string
	for _, t := range c.Sizes {
		sizes = append(sizes, t.String())
	}
	switch {
	case len(sizes) == 2:
		parts = append(parts, Part{calc.FieldSize, sizes[0] + " to " + sizes[1]})
	case len(sizes) > 0:
		parts = append(parts, Part{calc.FieldSize, strings.Join(sizes, ", ")})
	case c.Inch:
		parts = append(parts, Part{calc.FieldSize, "inch"})
	}
	for _, g := range c.Grades {
		parts = append(parts, Part{calc.FieldGrade, string(g)})
	}
	for i, f := range c.Frictions {
		text := strings.Trim(string(f.Surface.Finish)+" + "+string(f.Surface.Lubricant), " +")
		if figure := printFriction(calc.Friction{K: f.K, ThreadMu: f.ThreadMu, HeadMu: f.HeadMu}); figure != "" {
			text = strings.TrimPrefix(text+" + "+figure, " + ")
		}
		if i < len(c.Frictions)-1 {
			text += ","
		}
		parts = append(parts, Part{calc.FieldSurface, text})
	}
	return parts
}
