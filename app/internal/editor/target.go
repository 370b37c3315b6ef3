package editor

import (
	"cmp"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/unit"
)

// TargetKind is a way of stating the target.
type TargetKind string

// The kinds that a screen may leave out of its picker.
const (
	ByTorque      TargetKind = "torque"
	ByMeasurement TargetKind = "measured"
	ByStretch     TargetKind = "stretch"
	ByService     TargetKind = "service"
	ByVDI         TargetKind = "vdi"
)

const byRange TargetKind = "range"

const usual TargetKind = "usual"

// targetChoice is an option of the target's picker. start returns the target to
// begin with, as near to the current result as its field can show.
type targetChoice struct {
	kind  TargetKind
	label string
	is    func(calc.Target) bool
	start func(*Editor) calc.Target
}

func percent(n float64) unit.Given[unit.Share] { return unit.Of[unit.Share](n, unit.Percent) }

// safeBolt returns the result that a new target's field is filled from. In place of a
// dangerous one it is the usual result for the bolt. Where that is dangerous too, it is
// a tenth of it, which gives the user a field to type in and harms nothing.
func (e *Editor) safeBolt() calc.Result {
	if e.Answer.Verdict != calc.Danger {
		return e.Answer.Bolt
	}
	usual := e.asked
	usual.Line = e.Line.String() // the picker has cleared the target
	a, err := usual.Answer(e.style)
	if err == nil && a.Verdict != calc.Danger {
		return a.Bolt
	}
	return calc.Result{Torque: a.Bolt.Torque / 10, Preload: a.Bolt.Preload / 10, Tension: a.Bolt.Tension / 10}
}

func (e *Editor) preload() unit.Given[unit.Force] {
	return unit.Rounded(e.Format, cmp.Or(e.safeBolt().Preload, 40e3))
}

func (e *Editor) torque() unit.Given[unit.Torque] {
	return unit.Rounded(e.Format, cmp.Or(e.safeBolt().Torque, 90e3))
}

var targetChoices = []targetChoice{
	{"proof", "Share of proof…", func(t calc.Target) bool { return t.OfProof.IsSet() },
		func(*Editor) calc.Target { return calc.Target{OfProof: percent(75)} }},
	{"yield", "Share of yield…", func(t calc.Target) bool { return t.OfYield.IsSet() },
		func(*Editor) calc.Target { return calc.Target{OfYield: percent(50)} }},
	{"tensile", "Share of tensile…", func(t calc.Target) bool { return t.OfTensile.IsSet() },
		func(*Editor) calc.Target { return calc.Target{OfTensile: percent(50)} }},
	{"force", "A force…", func(t calc.Target) bool { return t.Force.IsSet() && !t.Torque.IsSet() },
		func(e *Editor) calc.Target { return calc.Target{Force: e.preload()} }},
	{"stress", "A stress…", func(t calc.Target) bool { return t.Stress.IsSet() },
		func(e *Editor) calc.Target {
			return calc.Target{Stress: unit.Rounded(e.Format, cmp.Or(e.safeBolt().Tension, 345))}
		}},
	{ByService, "Service load…", func(t calc.Target) bool { return t.ServiceLoad.IsSet() },
		func(e *Editor) calc.Target {
			return calc.Target{ServiceLoad: unit.Rounded(e.Format, e.preload().Value()/3)}
		}},
	{ByVDI, "VDI 2230 limit", func(t calc.Target) bool { return t.VDI },
		func(*Editor) calc.Target { return calc.Target{VDI: true} }},
	{ByTorque, "A given torque…", func(t calc.Target) bool {
		return t.Torque.IsSet() && !t.Force.IsSet() && !t.Stretch.IsSet()
	},
		func(e *Editor) calc.Target { return calc.Target{Torque: e.torque()} }},
	{byRange, "A range of torque…", func(t calc.Target) bool { return t.Range.IsSet() },
		func(e *Editor) calc.Target {
			top := e.torque().Value()
			f := e.Format.Pinned(top).Digits(2)
			ends := calc.Range{Low: unit.Rounded(f, 0.85*top), High: unit.Rounded(f, top)}
			return calc.Target{Torque: ends.Middle(), Range: ends}
		}},
	{ByMeasurement, "Find K from a test…", func(t calc.Target) bool { return t.Torque.IsSet() && t.Force.IsSet() },
		func(e *Editor) calc.Target { return calc.Target{Torque: e.torque(), Force: e.preload()} }},
	{ByStretch, "Measured stretch…", func(t calc.Target) bool { return t.Stretch.IsSet() },
		func(e *Editor) calc.Target {
			return calc.Target{Stretch: unit.Rounded(e.Format, cmp.Or(e.safeBolt().Readings.Stretch, 0.1))}
		}},
}

// Target returns the picker of the target. usualLabel names what no target means.
func (e *Editor) Target(k *ui.Kit, usualLabel string, without ...TargetKind) app.UI {
	r := &e.Line.Bolt
	options, chosen := []ui.Option{{Value: string(usual), Label: Capital(usualLabel)}}, ui.Option{Value: string(usual)}
	for _, c := range targetChoices {
		option := ui.Option{Value: string(c.kind), Label: c.label}
		if !slices.Contains(without, c.kind) && (c.kind != byRange || !slices.Contains(without, ByTorque)) {
			options = append(options, option)
		}
		if c.is(r.Target) {
			chosen = option
		}
	}
	field := e.Field(calc.FieldTarget, "Target")
	if chosen.Value != string(usual) && chosen.Value != string(ByVDI) {
		field.Problem = "" // it stands at the figure
	}
	return k.Select(field, ui.Options(options...), chosen, func(value string) {
		r.Target, r.Stages, r.Turns = calc.Target{}, nil, nil
		for _, c := range targetChoices {
			if string(c.kind) == value {
				r.Target = c.start(e)
			}
		}
		if value == string(ByMeasurement) {
			r.Friction = calc.Friction{}
		}
		e.Picked(calc.FieldTarget)
	})
}

// TargetFigures returns the fields that the chosen kind of target needs.
func (e *Editor) TargetFigures(k *ui.Kit, rootArea bool) app.UI {
	t := &e.Line.Bolt.Target
	if !t.IsSet() && !t.RootArea || t.VDI {
		return nil
	}
	const f = calc.FieldTarget
	onArea := t.Stress.IsSet() || t.OfProof.IsSet() || t.OfYield.IsSet() || t.OfTensile.IsSet() || t.RootArea
	return ui.Div("fields wide",
		ui.When(!t.Range.IsSet(), func() app.UI { return Needed(k, e, f, "-torque", "Torque", &t.Torque) }),
		e.rangeEnd(k, "-low", "From", &t.Range.Low), e.rangeEnd(k, "-high", "To", &t.Range.High),
		ui.When(t.Torque.IsSet() && !t.Force.IsSet(), func() app.UI { return e.furtherTurn(k) }),
		Needed(k, e, f, "-force", "Preload", &t.Force),
		Needed(k, e, f, "-proof", "Share of proof", &t.OfProof),
		Needed(k, e, f, "-yield", "Share of yield", &t.OfYield),
		Needed(k, e, f, "-tensile", "Share of tensile", &t.OfTensile),
		Needed(k, e, f, "-stress", "Bolt stress", &t.Stress),
		Needed(k, e, f, "-service", "Service load", &t.ServiceLoad),
		Needed(k, e, f, "-stretch", "Stretch", &t.Stretch),
		ui.When(t.ServiceLoad.IsSet(), func() app.UI {
			return Number(k, e, calc.FieldFactor, "Factor", &t.Factor, 2.5)
		}),
		ui.When(rootArea && onArea, func() app.UI { return e.Flag(k, f, "-root", "On the root area", &t.RootArea) }))
}

// rangeEnd returns the field for one end of a range, which is aimed at its middle.
func (e *Editor) rangeEnd(k *ui.Kit, suffix, label string, end *unit.Given[unit.Torque]) app.UI {
	t := &e.Line.Bolt.Target
	if !end.IsSet() {
		return nil
	}
	n := ui.Number{Field: e.Field(calc.FieldTarget, label), Units: e.Units(end.Value()), Required: true}
	n.ID += suffix
	return ui.Amount(k, &e.Form, n, end, func() {
		t.Torque = t.Range.Middle()
		e.Changed(calc.FieldTarget)
	})
}

// furtherTurn returns the field for the last turn after a given torque.
func (e *Editor) furtherTurn(k *ui.Kit) app.UI {
	r := &e.Line.Bolt
	earlier, last := r.Turns, unit.Given[unit.Angle]{}
	if n := len(r.Turns); n > 0 {
		earlier, last = r.Turns[:n-1:n-1], r.Turns[n-1]
	}
	n := ui.Number{Field: e.Field(calc.FieldTurn, "Then turn"), Units: e.Units(unit.Angle(90))}
	return ui.Amount(k, &e.Form, n, &last, func() {
		r.Turns = earlier
		if last.IsSet() {
			r.Turns = append(r.Turns, last)
		}
		e.Changed(calc.FieldTurn)
	})
}
