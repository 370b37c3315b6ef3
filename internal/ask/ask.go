// Package ask is the one way from a line to an answer. The tabs, jobs, lists,
// reports and commands all take it, so that they cannot disagree on what a line is.
package ask

import (
	"cmp"

	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/joint"
	"github.com/snug/snug/calc/line"
	"github.com/snug/snug/calc/unit"
)

// Kind is a kind of calculation.
type Kind string

// The kinds.
const (
	Bolt    Kind = "bolt"
	Pattern Kind = "pattern"
	Steel   Kind = "steel"
	Joint   Kind = "joint"
	Chart   Kind = "chart"
)

// Question is a line, with what goes with it.
type Question struct {
	Line string
	// Kind is the one that a tab or a command is for. Without it, the line decides.
	Kind Kind
	// Joint makes it a joint check. Line is its bolt.
	Joint *joint.Request
	// Preload is one that a list gives beside the line's torque, to be held against it.
	Preload string
	// Quantity is a list's, which stands for the number of bolts where the line gives none.
	Quantity string
}

// KindOf returns the kind of calculation that a line asks for.
func KindOf(l line.Line) Kind {
	hasOwnTarget := l.Bolt.Target.IsSet() || len(l.Pattern.Steps) > 0
	switch {
	case l.Pattern.IsStandard() || l.Pattern.IsRectangle():
		return Pattern
	case l.IsSteel() || IsStructural(l) && !hasOwnTarget:
		return Steel
	}
	return plainKindOf(l)
}

func plainKindOf(l line.Line) Kind {
	if l.IsPattern() {
		return Pattern
	}
	return Bolt
}

// NeedsBoltUp reports whether a line says more than an answer of kind [Bolt] can hold.
func NeedsBoltUp(l line.Line) bool { return l.IsPattern() || l.IsSteel() }

// IsStructural reports whether a line's bolt is one for structural steel.
func IsStructural(l line.Line) bool {
	spec, _ := l.Bolt.Grade.Spec()
	return spec.Structural || l.Bolt.Structural || l.Bolt.Product == fastener.TwistOff
}

// Parse reads a line for a kind of calculation, or for any.
func (k Kind) Parse(text string) (line.Line, error) {
	switch k {
	case Chart:
		return line.ParseChart(text)
	case Pattern, Steel:
		return line.ParseBoltUp(text)
	case Bolt:
		l, err := line.Parse(text)
		return l.OneBolt(), err
	default:
		return line.Parse(text)
	}
}

// Answer answers the question. Beside an error, it gives the kind and all of the
// line that was understood.
func (q Question) Answer(style unit.Style) (Answer, error) {
	if q.Joint != nil {
		q.Kind = Joint
	}
	l, err := q.Kind.Parse(q.Line)
	if err != nil {
		return Answer{Kind: cmp.Or(q.Kind, KindOf(l)), Line: l}, err
	}
	return q.AnswerParsed(l, style)
}

// AnswerParsed is [Question.Answer] for a caller that has parsed the line already.
func (q Question) AnswerParsed(l line.Line, style unit.Style) (Answer, error) {
	a := Answer{Kind: cmp.Or(q.Kind, KindOf(l)), Line: l}
	answered, err := q.solve(a, style)
	isOnlyHinted := q.Kind == "" && a.Kind == Steel && !l.IsSteel()
	if refusal := err; refusal != nil && isOnlyHinted {
		// No structural method takes this bolt. It gets a plain torque, with the warning against that.
		a.Kind = plainKindOf(l)
		answered, err = q.solve(a, style)
		answered.Advise("no-structural-method", "", "%s", refusal.Error())
	}
	if err != nil {
		return a, err
	}
	return answered.against(q.Preload).withBolts(CountOf(q.Quantity)), nil
}

func (q Question) solve(a Answer, style unit.Style) (Answer, error) {
	switch a.Kind {
	case Chart:
		c, err := a.Line.SolveChart(style)
		a.Chart, a.Format = &c, c.Format
		return a, err
	case Steel:
		a.Line = a.Line.OneBolt()
		s, err := a.Line.SolveSteel(style)
		return a.ofSteel(s), err
	case Pattern:
		plan, err := a.Line.SolvePattern(style)
		a.Plan = &plan
		return a.ofBolt(plan.Bolt, plan.Notes), err
	case Joint:
		request := *cmp.Or(q.Joint, new(joint.Request))
		request.Bolt = q.Line
		check, err := joint.Solve(request, style)
		a.Joint = &check
		return a.ofBolt(check.Bolt, check.Notes), err
	default:
		bolt, err := a.Line.Solve(style)
		return a.ofBolt(bolt, bolt.Notes), err
	}
}
