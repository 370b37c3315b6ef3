package editor

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/line"
	"github.com/snug/snug/calc/unit"
)

// None is the option of a picker that has nothing to show.
var None = ui.Option{Value: "none", Label: "Pick…"}

// ThreadOption returns a thread as a picker shows it.
func ThreadOption(t fastener.Thread) ui.Option {
	if t == (fastener.Thread{}) {
		return None
	}
	return ui.Option{Value: t.String(), Label: strings.Replace(t.String(), "x", " × ", 1)}
}

// ThreadOf is the inverse of [ThreadOption].
func ThreadOf(value string) fastener.Thread {
	l, _ := line.Parse(value)
	return l.Bolt.Thread
}

var sizeGroups = sync.OnceValue(func() []ui.Group {
	var groups []ui.Group
	for _, g := range []struct {
		label  string
		inch   bool
		series fastener.Series
	}{
		{"Metric coarse", false, fastener.Coarse}, {"Inch coarse, UNC", true, fastener.Coarse},
		{"Metric fine", false, fastener.Fine}, {"Inch fine, UNF", true, fastener.Fine},
		{"Inch studs, 8UN", true, fastener.EightUN},
	} {
		group := ui.Group{Label: g.label}
		for _, size := range fastener.Sizes(g.inch) {
			for _, t := range size.InSeries(g.series) {
				if t.Series() == g.series {
					group.Options = append(group.Options, ThreadOption(t))
				}
			}
		}
		groups = append(groups, group)
	}
	return groups
})

// Size returns the picker of the thread.
func (e *Editor) Size(k *ui.Kit) app.UI { return e.size(k, sizeGroups()) }

var noSize = ui.Option{Value: "convert", Label: "Convert units"}

var sizesOrNone = sync.OnceValue(func() []ui.Group { return append(ui.Options(noSize), sizeGroups()...) })

// SizeOrNone is [Editor.Size], with the choice to only convert a torque.
func (e *Editor) SizeOrNone(k *ui.Kit) app.UI { return e.size(k, sizesOrNone()) }

func (e *Editor) size(k *ui.Kit, groups []ui.Group) app.UI {
	r := &e.Line.Bolt
	chosen := ThreadOption(cmp.Or(e.Answer.Bolt.Bolt.Thread, r.Thread))
	if chosen == None && r.Target.Torque.IsSet() {
		chosen = noSize
	}
	field := e.Field(calc.FieldSize, "Size")
	field.Assumed = false // the size was given; its pitch is marked in a field of its own
	return k.Select(field, groups, chosen, func(value string) {
		if value == noSize.Value {
			e.Set(e.torque().String())
			return
		}
		was := r.Thread
		r.Thread, r.Series = ThreadOf(value), ""
		// A class of the other system would be wrong for this bolt.
		if spec, ok := r.Grade.Spec(); ok && spec.Suits(was) && !spec.Suits(r.Thread) {
			r.Grade = ""
		}
		e.Picked(calc.FieldSize)
	})
}

// GradeGroups returns every grade, under its standard.
var GradeGroups = sync.OnceValue(func() []ui.Group {
	var groups []ui.Group
	for _, spec := range fastener.Specs() {
		if len(groups) == 0 || groups[len(groups)-1].Label != spec.Standard {
			groups = append(groups, ui.Group{Label: spec.Standard})
		}
		last := &groups[len(groups)-1]
		last.Options = append(last.Options, ui.Option{Value: string(spec.Grade), Label: string(spec.Grade)})
	}
	return groups
})

var ownStrength = ui.Option{Value: "own", Label: "Own strength…"}

var gradesOrOwn = sync.OnceValue(func() []ui.Group {
	return append(slices.Clone(GradeGroups()), ui.Group{Label: "Other", Options: []ui.Option{ownStrength}})
})

// Grade returns the picker of the grade.
func (e *Editor) Grade(k *ui.Kit) app.UI {
	r := &e.Line.Bolt
	chosen := None
	if grade := string(cmp.Or(e.Answer.Bolt.Bolt.Spec.Grade, r.Grade)); r.Proof.IsSet() || r.Yield.IsSet() {
		chosen = ownStrength
	} else if grade != "" {
		chosen = ui.Option{Value: grade, Label: grade}
	}
	return k.Select(e.Field(calc.FieldGrade, "Grade"), gradesOrOwn(), chosen, func(value string) {
		r.Proof, r.Yield, r.Tensile = unit.Given[unit.Stress]{}, unit.Given[unit.Stress]{}, unit.Given[unit.Stress]{}
		if value != ownStrength.Value {
			r.Grade = fastener.Grade(value)
		} else {
			r.Yield = unit.Rounded(e.Format, cmp.Or(e.Answer.Bolt.Bolt.Strength.Yield, 640))
			if spec, _ := r.Grade.Spec(); spec.Metal == fastener.Steel {
				r.Grade = ""
			}
			e.Reveal(k, calc.FieldYield)
		}
		e.Picked(calc.FieldGrade)
	})
}

// BoltFold returns the fold with the head, the pitch and the user's own strength.
func (e *Editor) BoltFold(k *ui.Kit) app.UI {
	r, b := &e.Line.Bolt, e.Answer.Bolt.Bolt
	return k.Fold(e.Folds, "bolt", "Head and strength", string(b.Head), func() []app.UI {
		head := None
		if h := string(cmp.Or(b.Head, r.Head)); h != "" {
			head = ui.Option{Value: h, Label: h}
		}
		return []app.UI{
			k.Select(e.Field(calc.FieldHead, "Head"), ui.Options(Words(fastener.Heads())...), head, func(value string) {
				r.Head = fastener.Head(value)
				e.Picked(calc.FieldHead)
			}),
			Choice(k, e, calc.FieldProduct, "Kind", &r.Product,
				append([]ui.Option{{Value: None.Value, Label: "ordinary"}},
					Words([]fastener.Product{fastener.CrossHead, fastener.Slotted,
						fastener.ThreadedRod, fastener.Anchor})...)...),
			e.pitch(k),
			Number(k, e, calc.FieldYield, "Own yield", &r.Yield, cmp.Or(b.Strength.Yield, 640)),
			Number(k, e, calc.FieldProof, "Own proof", &r.Proof, cmp.Or(b.Strength.Proof, 580)),
			Number(k, e, calc.FieldTensile, "Own tensile", &r.Tensile, 800),
			Number(k, e, calc.FieldLength, "Bolt length", &r.Length, 60),
		}
	})
}

// Words returns options whose values are their labels.
func Words[S ~string](words []S) []ui.Option {
	options := make([]ui.Option, len(words))
	for i, w := range words {
		options[i] = ui.Option{Value: string(w), Label: Capital(string(w))}
	}
	return options
}

// pitch returns the field for any pitch: millimetres, or threads per inch.
func (e *Editor) pitch(k *ui.Kit) app.UI {
	t := &e.Line.Bolt.Thread
	if t.Diameter == 0 {
		return nil
	}
	n := ui.Number{Field: ui.Field{ID: "f-pitch", Label: "Pitch, mm", Assumed: e.Answer.IsAssumed(calc.FieldSize)}}
	if t.Inch {
		n.Label = "Threads per inch"
	}
	var pitch unit.Given[unit.Number]
	if t.Pitch != 0 {
		pitch = unit.Of[unit.Number](float64(t.PitchFigure()), unit.Plain)
	} else if n.Assumed {
		n.Hint = e.Format.Figure(e.Answer.Bolt.Bolt.Thread.PitchFigure())
	}
	n.Check = func(a unit.Amount) error { return t.WithPitch(unit.Number(a.Number)).CheckPitch() }
	return ui.Amount(k, &e.Form, n, &pitch, func() {
		*t, e.Line.Bolt.Series = t.WithPitch(pitch.Or(0)), ""
		e.Changed(calc.FieldSize)
	})
}
