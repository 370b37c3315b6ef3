package ask

import (
	"math"
	"slices"
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/chart"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/joint"
	"github.com/snug/snug/calc/line"
	"github.com/snug/snug/calc/steel"
	"github.com/snug/snug/calc/unit"
)

// Answer is the result of a question of any kind.
type Answer struct {
	calc.Notes
	Kind Kind
	Line line.Line

	// What to tighten to. A figure that the method does not have is zero.
	Torque, Setting unit.Torque
	Preload         unit.Force

	Bolt calc.Result // of a structural bolt, only its Bolt; zero for a chart

	// The one of these that goes with the kind is set.
	Plan  *flange.Plan
	Steel *steel.Result
	Joint *joint.Result
	Chart *chart.Chart
}

func (a Answer) ofBolt(bolt calc.Result, whole calc.Notes) Answer {
	a.Notes, a.Bolt = whole, bolt
	a.Torque, a.Setting, a.Preload = bolt.Torque, bolt.Setting, bolt.Preload
	return a
}

func (a Answer) ofSteel(s steel.Result) Answer {
	a.Notes, a.Steel, a.Bolt.Bolt = s.Notes, &s, s.Bolt
	a.Torque, a.Setting, a.Preload = s.Torque, s.Setting, s.Preload
	return a
}

// against holds the preload against one that a list gives beside its torque.
func (a Answer) against(preload string) Answer {
	if preload == "" || !a.Bolt.Sized {
		return a
	}
	other, err := line.Parse(a.Bolt.Bolt.Thread.String() + "; " + preload)
	agrees := math.Abs(float64(a.Preload/other.Bolt.Target.Force.Value())-1) <= 0.1
	if err != nil || !agrees {
		a.Caution("preload-disagrees", calc.FieldTarget, "the list's preload and torque disagree",
			"The list also gives a preload of %s, and its torque gives %s.", preload, a.Preload)
	}
	return a
}

// AsRow returns the answer for a row of a list or a job, which shows one figure:
// the step that is no torque becomes a note, and so does the number of bolts that a shear needs.
func (a Answer) AsRow() Answer {
	if s := a.Steel; s != nil && (s.Turn > 0 || s.Torque+s.Calibration == 0) {
		a.Advise("last-step", "", "%s", s.Steps[len(s.Steps)-1])
	}
	if s := a.Steel; s != nil && s.BoltsNeeded > 0 && !slices.Contains(a.Codes(), tooFewBolts) {
		a.Advise("bolts-needed", steel.FieldShear, "The shear needs %d bolts.", s.BoltsNeeded)
	}
	return a
}

// Summary returns the result as lines of plain text.
func (a Answer) Summary() []string {
	switch {
	case a.Chart != nil:
		return a.Chart.Basis
	case a.Plan != nil:
		return a.Plan.Summary()
	case a.Steel != nil:
		return a.Steel.Summary()
	case a.Joint != nil:
		return slices.Concat(a.Joint.Summary(), a.Bolt.Settings())
	}
	return a.Bolt.Summary()
}

// Remarks returns the verdict and the warnings of a result, in one text.
func Remarks(n calc.Notes) string {
	var remarks []string
	if n.Verdict != calc.OK {
		remarks = append(remarks, n.Headline()+".")
	}
	for _, w := range n.Warnings {
		remarks = append(remarks, w.Text)
	}
	return strings.Join(remarks, " ")
}
