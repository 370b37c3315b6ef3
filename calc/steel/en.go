package steel

import (
	"cmp"
	"slices"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/internal/code"
	"github.com/snug/snug/calc/internal/formula"
	"github.com/snug/snug/calc/unit"
)

const (
	// usualK is what EN 1090-2:2018 takes for k-class K1.
	usualK unit.NutFactor = 0.125

	// The bounds of k-class K2 in EN 14399, as makers' catalogues give them. They are unconfirmed.
	leastKm, mostKm unit.NutFactor = 0.10, 0.23
	mostVk          unit.Number    = 0.06
)

// findPreloadEN returns Fp,C.
func findPreloadEN(b calc.Bolt, n *calc.Notes) unit.Force {
	nominal, area := map[fastener.Grade]unit.Stress{"8.8": 800, "10.9": 1000}[b.Spec.Grade], tableArea(b.Thread)
	preload := formula.Pretension(nominal, area)
	n.Show("Preload Fp,C", calc.Is("FpC", preload), "0.7 · fub · As", "EN 1090-2, 8.5.1",
		calc.Is("fub", nominal), calc.Is("As", area))
	return preload
}

func checkEN(a assembly, r Request, n *calc.Notes) error {
	friction := a.request.Friction
	method, _ := a.selfIndicating()
	switch {
	case r.Slope != "" && r.Slope != Square:
		return n.Refuse(FieldSlope, "EN 1090-2 lists no turn for a sloped face.")
	case friction.K.IsSet() || friction.ThreadMu.IsSet() || friction.HeadMu.IsSet():
		return n.Refuse(FieldKm,
			"EN 1090-2 takes no K or µ from a chart, only the km that the assembly's maker declares. Give that from its label, such as “km 0.119”.")
	case method != "" && r.Method != "":
		return n.Refuse(FieldMethod, "The %s and %s are two methods. Keep one.", r.Method, method)
	case r.Method == TorqueMethod && !r.Km.IsSet():
		return n.Refuse(FieldKm,
			"The torque method needs km, from the label of a k-class K2 assembly, such as “km 0.119”.")
	case !slices.Contains([]Method{"", TorqueMethod, Combined}, r.Method):
		return n.Refuse(FieldMethod, "Snug does not know the method “%s”.", r.Method)
	case methodOf(r) == Combined && r.Vk.IsSet():
		return n.Refuse(FieldVk, "Vk belongs to the torque method.")
	}
	return nil
}

func methodOf(r Request) Method {
	if r.Km.IsSet() {
		return cmp.Or(r.Method, TorqueMethod)
	}
	return cmp.Or(r.Method, Combined)
}

func warnOfDeclared(r Request, n *calc.Notes) {
	if km := r.Km.Or(usualK); km < leastKm || km > mostKm {
		n.Danger("km-out-of-range", FieldKm, "no EN 14399 assembly has this km",
			"A declared km lies between %s and %s. With %s, these torques would leave the bolt loose or break it. Read the label again.", leastKm, mostKm, km)
	}
	if r.Vk.Or(0) > mostVk {
		n.Caution("vk-out-of-range", FieldVk, "this Vk is too wide for the torque method",
			"A k-class K2 assembly has a Vk of at most %s. With %s, the second step may overload the bolts. Use the combined method.", mostVk, r.Vk.Value())
	}
}

func installEN(a assembly, r Request, n *calc.Notes) (Result, error) {
	if err := checkEN(a, r, n); err != nil {
		return Result{}, err
	}
	result := Result{Preload: findPreloadEN(a.Bolt, n),
		Steps: []string{"Snug every bolt, from the stiffest part outwards."}}
	km := cmp.Or(r.Km, unit.Of[unit.NutFactor](float64(usualK), unit.Plain))
	// The assembly comes with its lubricant, which km covers, and km has bounds of its own. The finish may
	// still embrittle it.
	finish := fastener.Surface{Finish: a.request.Friction.Surface.Finish}
	at, err := a.at(result.Preload, calc.Friction{K: km, Surface: finish}, n, code.LowK, code.KTooLow, code.KTooHigh)
	if err != nil {
		return Result{}, err
	}
	if method, step := a.selfIndicating(); method != "" {
		result.Method, result.Steps = method, append(result.Steps, step)
		return result, nil
	}

	method := methodOf(r)
	if r.Method == "" {
		n.Default("usual-steel-method", FieldMethod, "The %s", method)
	}
	if !r.Km.IsSet() {
		n.Default("usual-km", FieldKm, "A k of %s, as for k-class K1", usualK)
	}
	if a.request.Friction.Surface != (fastener.Surface{}) {
		n.Advise("km-covers-surface", calc.FieldSurface,
			"The surface does not change these figures: km covers it. Keep the lubricant that the assembly came with.")
	}
	warnOfDeclared(r, n)

	result.Method, result.Reference, result.Torque = string(method), at.Torque, 0.75*at.Torque
	reference := calc.Is("Mr", result.Reference)
	n.Show("Reference torque", reference, "k · d · FpC", "EN 1090-2, 8.5.2",
		calc.Is("k", km.Value()), calc.Is("d", a.Thread.Diameter), calc.Is("FpC", result.Preload))
	n.Show("First step", calc.Is("T1", result.Torque), "0.75 · Mr", "EN 1090-2", reference)
	result.Steps = append(result.Steps, "Tighten every bolt to "+onWrench(result.Torque, at, n.Format)+".")

	if method == TorqueMethod {
		factor := unit.Number(1.1)
		if r.Vk.IsSet() {
			factor = formula.SecondStep(r.Vk.Value())
		}
		result.First, result.Torque = result.Torque, result.Reference*unit.Torque(factor)
		n.Show("Second step", calc.Is("T2", result.Torque), "x · Mr",
			"EN 1090-2: x is 1.1, or 1 + 1.65 Vk", calc.Is("x", factor), reference)
		result.Steps = append(result.Steps, "Then tighten every bolt to "+onWrench(result.Torque,
			at, n.Format)+", with a wrench that is accurate to ±4 %.")
	} else {
		result.Turn = findCombinedTurn(a, n)
	}
	if result.Turn > 0 {
		result.Steps = append(result.Steps,
			n.Format.Sprintf("Mark the nut and the bolt, and turn the nut %s further.", result.Turn))
	}
	result.Setting = result.Torque * (at.Setting / at.Torque)
	return result, nil
}

// findCombinedTurn returns the second step of the combined method, or 0 where none is listed.
func findCombinedTurn(a assembly, n *calc.Notes) unit.Angle {
	const headline = "this torque is only the first step"
	grip := a.request.Tool.Grip
	diameters := float64(grip.Value() / a.Thread.Diameter)
	switch {
	case !grip.IsSet():
		n.Caution("turn-needs-grip", calc.FieldGrip, headline,
			"This torque is only the first step. Give the grip, with the washers, for the turn that follows it.")
		return 0
	case diameters > 10+1e-9:
		n.Caution("no-turn-listed", calc.FieldGrip, headline,
			"This torque is only the first step, and over 10 diameters no turn is listed. Find it by test.")
		return 0
	}
	turn := formula.CombinedTurn(diameters)
	n.Show("Second step", calc.Is("θ", turn), "", "EN 1090-2, by the grip in diameters")
	return turn
}
