package boltup

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc/unit"
)

// setting is what a tool is set to for a pass, with the words that go round it.
type setting struct {
	format unit.Format
	amount unit.Quantity
	order  string // before the pass
	verb   string // after a bolt's name
	aside  string
}

func (p runPass) setting(f unit.Format) setting {
	const setWrench, setPump = "Set the wrench to", "Set the pump to"
	switch {
	case p.Angle > 0:
		return setting{f, p.Angle, "Now turn each by", "turn", ""}
	case p.Load > 0 && p.Pump > 0:
		return setting{f, p.Pump, setPump, "pump at", f.Sprintf("%s on each", p.Load)}
	case p.Load > 0:
		return setting{f, p.Load, "Now pull each with", "pull", ""}
	case p.Setting == 0:
		return setting{f, nil, "Tighten each bolt", "", p.instruction(f)}
	case p.Pump > 0:
		return setting{f, p.Pump, setPump, "pump at", f.Sprintf("%s at the nut", p.Torque)}
	case p.Setting != p.Torque:
		return setting{f, p.Setting, setWrench, "wrench at", f.Sprintf("%s at the nut", p.Torque)}
	}
	return setting{f, p.Setting, setWrench, "to", ""}
}

// inWrenchsUnit returns the setting in the unit of its wrench's range, or "" if it is shown in that.
func (p runPass) inWrenchsUnit(f unit.Format) string {
	own := cmp.Or(p.Wrench.Max.Unit, p.Wrench.Min.Unit)
	if own == "" || p.Pump > 0 || own == f.UnitOf(p.Setting) {
		return ""
	}
	return f.FigureIn(p.Setting, own) + " " + own.Symbol()
}

func (s setting) figure() app.UI {
	if s.amount == nil {
		return nil
	}
	class, figure := "figure", s.format.Figure(s.amount)
	if len(figure) > 4 {
		class += " long"
	}
	if _, isTurn := s.amount.(unit.Angle); isTurn { // whose sign would be lost on a line of its own
		return ui.El("p", class, ui.Text("b", "", s.format.Show(s.amount))).Attr("id", "torque")
	}
	return ui.El("p", class, ui.Text("b", "", figure), app.Text(" "+s.format.UnitOf(s.amount).Symbol())).
		Attr("id", "torque")
}
