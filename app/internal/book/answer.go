package book

import (
	"cmp"
	"errors"
	"math"
	"strings"

	"github.com/snug/snug/app/internal/draw"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/joint"
	"github.com/snug/snug/calc/line"
	"github.com/snug/snug/calc/steel"
	"github.com/snug/snug/calc/unit"
	"github.com/snug/snug/internal/ask"
)

// Answer is a joint's calculation, as this version of Snug makes it.
type Answer struct {
	ask.Answer
	Specified unit.Given[unit.Torque] // where the line gives a torque
	// Saved is the torque that the joint was saved with, where today's rules give another.
	Saved    unit.Torque
	question ask.Question
	style    unit.Style
}

// unseen is a difference that three figures may not show.
const unseen = 0.005

// Answer works out a joint.
func (j Joint) Answer(style unit.Style) (Answer, error) {
	if j.Problem != "" {
		return Answer{}, errors.New(j.Problem)
	}
	q := ask.Question{Line: j.Line, Preload: j.Preload, Quantity: j.Quantity}
	if j.JointFile != "" {
		request, err := joint.Read([]byte(j.JointFile))
		if err != nil {
			return Answer{}, err
		}
		q.Joint = &request
	}
	answer, err := q.Answer(style)
	a := Answer{Answer: answer.AsRow(), question: q, style: style}
	if b := a.Line.Bolt; b.ConvertTo == (calc.Friction{}) {
		a.Specified = b.Target.Torque
	}
	if err == nil && j.Torque > 0 && math.Abs(float64(a.Torque/j.Torque)-1) > unseen {
		a.Saved = j.Torque
		a.Advise("torque-changed", "", "This joint was saved with %s. Snug now works out %s.", a.Saved, a.Torque)
	}
	return a, err
}

// Indexed returns the joint with its problem, or else with what alike joints are
// found by: its bolt, without the target or the tool.
func (j Joint) Indexed() Joint {
	j, _ = j.indexed()
	return j
}

func (j Joint) indexed() (Joint, calc.Verdict) {
	a, err := j.Answer(unit.Style{})
	j.Bolt, j.Torque, j.IsDangerous = "", 0, err == nil && a.Verdict == calc.Danger
	if err != nil {
		j.Problem = err.Error()
		return j, ""
	}
	b := a.Bolt
	j.Torque = unit.Torque(math.Round(float64(a.Torque)))
	if b.Sized {
		alike := line.Line{Bolt: calc.Request{Thread: b.Bolt.Thread, Grade: b.Bolt.Spec.Grade,
			Friction: a.Line.Bolt.Friction}}
		alike.Bolt.Friction.Surface = b.Surface
		if a.Plan != nil {
			j.Bolt = a.Plan.Name + " "
		}
		j.Bolt += alike.String()
	}
	return j, a.Verdict
}

// Tidied is [Joint.Indexed] for a row of a list, whose cells become a tidy line,
// unless there is something to say about how they were read. It returns the verdict too, or "".
func (j Joint) Tidied() (Joint, calc.Verdict) {
	if l, err := line.Parse(j.Line); err == nil && len(l.Notes) == 0 && j.Problem == "" {
		j.Line = l.String()
	}
	return j.indexed()
}

// IsTorqued reports whether the joint is tightened to a torque, and not by tensioners or by a turn alone.
func (a Answer) IsTorqued() bool { return a.Torque > 0 && a.Bolt.Readings.AppliedLoad == 0 }

// Accuracy returns how accurate the joint's method needs its wrench to be, or 0 if it does not say.
func (a Answer) Accuracy() unit.Share {
	const ofTorqueMethod = 0.04 // in EN 1090-2
	if a.Steel != nil && a.Steel.Method == string(steel.TorqueMethod) {
		return ofTorqueMethod
	}
	return 0
}

// Figure returns what the joint is tightened to, in few words.
func (a Answer) Figure() string {
	if !a.IsTorqued() {
		return a.then()
	}
	return strings.TrimSpace(a.Format.Show(a.Torque) + " " + a.then())
}

func (a Answer) then() (text string) {
	for _, pass := range a.steps().Passes {
		switch {
		case pass.Load > 0 && text == "":
			text, _, _ = strings.Cut(pass.Instruction(a.Format), ",")
		case pass.Angle > 0:
			text += " + " + a.Format.Show(pass.Angle)
		case pass.Kind == unknownTurn && a.Torque > 0:
			text += " + a turn"
		}
	}
	switch {
	case a.Steel != nil && text == "" && a.Torque == 0:
		return a.Steel.Method
	case a.Steel != nil && a.Torque == 0:
		return "snug" + text
	}
	return strings.TrimSpace(text)
}

// Calculated returns Snug's own torque for the joint, as it is shown. Where the
// line gives a torque, that is the one for the same bolts with no torque given.
// It returns none that Snug calls dangerous.
func (a Answer) Calculated() unit.Given[unit.Torque] {
	own := a.Answer
	if a.Specified.IsSet() {
		l := a.Line
		l.Bolt, l.Pattern.Steps = l.Bolt.WithSteps(nil), nil
		l.Bolt.Target.Range = calc.Range{}
		own, _ = ask.Question{Line: l.String(), Joint: a.question.Joint}.Answer(unit.Style{})
	}
	if own.Torque == 0 || own.Verdict == calc.Danger {
		return unit.Given[unit.Torque]{}
	}
	return unit.Rounded(a.Format.Pinned(a.Torque), own.Torque)
}

// at returns the answer that the joint has with a torque on its line, if that is another than its own.
func (a Answer) at(torque unit.Given[unit.Torque]) (ask.Answer, bool) {
	if !a.IsTorqued() || !differs(torque.Or(0), a.Torque, unseen) {
		return ask.Answer{}, false
	}
	l := a.Line
	l.Bolt.Target, l.Bolt.Stages, l.Pattern.Steps = calc.Target{Torque: torque}, nil, nil
	l.Bolt.Friction, l.Bolt.ConvertTo = cmp.Or(l.Bolt.ConvertTo, l.Bolt.Friction), calc.Friction{}
	other, err := ask.Question{Line: l.String(), Joint: a.question.Joint}.Answer(a.style)
	return other, err == nil
}

// basisOf returns the calculation for a record's target: the torque that it specifies, or else the joint's own.
func (a Answer) basisOf(r Record) Basis {
	own := a.Basis()
	specified, isOther := a.at(r.Specified)
	if !isOther {
		return own
	}
	a.Answer = specified
	b := a.Basis()
	b.Calculated, b.Then = own.Calculated, own.Then
	return b
}

// Basis returns the calculation as it is shown, for a record to keep.
func (a Answer) Basis() Basis {
	b := Basis{Line: a.Line.String(), Then: a.then(), Verdict: a.Verdict, Accuracy: a.Accuracy(),
		Summary: a.Summary(), Notes: a.Lines(), Codes: a.Codes(), IsCheck: a.Joint != nil}
	if a.IsTorqued() {
		b.Calculated = a.Calculated()
	}
	for _, step := range a.Working {
		b.Working = append(b.Working, step.Text(a.Format))
	}
	switch {
	case a.Joint != nil && a.Joint.Group != nil:
		b.Drawings = []string{draw.Group(*a.Joint.Group, a.Format), draw.Section(*a.Joint)}
	case a.Joint != nil && a.Joint.Open:
		b.Drawings = []string{draw.Section(*a.Joint)}
	case a.Joint != nil:
		b.Drawings = []string{draw.Section(*a.Joint), draw.Diagram(*a.Joint)}
	case a.Plan != nil:
		b.Drawings = []string{draw.Pattern(a.Plan.Layout, draw.Progress{})}
	case a.Bolt.Sized:
		b.Drawings = []string{draw.Gauge(a.Bolt)}
	}
	return b
}
