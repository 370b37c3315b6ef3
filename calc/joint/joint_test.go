package joint_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/joint"
	"github.com/snug/snug/calc/unit"
	"github.com/snug/snug/internal/near"
	"github.com/snug/snug/internal/sample"
)

func TestMain(m *testing.M) { sample.Main(m) }

func Example() {
	request, _ := joint.Read([]byte(`{"bolt": "M12 8.8 zinc", "shear_load": "3 kN",
		"layers": [{"thickness": "10 mm", "material": "mild steel"}, {"thickness": "15 mm", "material": "cast iron"}]}`))
	result, _ := joint.Solve(request, unit.Style{})
	fmt.Println(result.Headline())
	// Output: Danger: fails by slip: 0.76
}

type failer interface {
	near.Failer
	Fatalf(string, ...any)
}

func read(t failer, fields string) joint.Request {
	t.Helper()
	r, err := joint.Read([]byte("{" + fields + "}"))
	if err != nil {
		t.Fatalf("%v", err)
	}
	return r
}

func solve(t failer, r joint.Request) joint.Result {
	t.Helper()
	result, err := joint.Solve(r, unit.Style{})
	if err != nil {
		t.Fatalf("%v\n%s", err, r.File())
	}
	sample.CheckWorking(t, result.Working)
	return result
}

func layers(pairs ...string) string {
	var items []string
	for i := 0; i < len(pairs); i += 2 {
		items = append(items, fmt.Sprintf(`{"thickness": %q, "material": %q}`, pairs[i], pairs[i+1]))
	}
	return `"layers": [` + strings.Join(items, ",") + `]`
}

// VDI 2230-1:2015, annex B, as Come2World's VDI2230-Bolt-Checker prints it.
func TestExampleB2(t *testing.T) {
	r := solve(t, read(t, `"bolt": "M16x80 10.9 mu 0.12 vdi", "hole": "17 mm", "chamfer": "17.7 mm", "outer_diameter": "99 mm", "shear_load": "8.4 kN",
		"interface_friction": 0.15, "tightening_factor": 1.6, "embedding": "11 um", `+layers("30 mm", "GJL-250", "30 mm", "cast iron")))
	for name, c := range map[string][2]float64{
		"δS": {float64(r.BoltCompliance), 2.249e-6}, "δP": {float64(r.PlateCompliance), 0.781e-6}, "FZ": {float64(r.EmbeddingLoss), 3630},
		"FMzul": {float64(r.Bolt.PreloadMax), 118800}, "FKRmin": {float64(r.ResidualClamp), 70620}, "MA": {float64(r.Bolt.Torque), 302e3},
		"SG": {float64(r.Check(joint.Slip).Factor), 1.26}, "p": {850 / float64(r.Check(joint.Pressure).Factor), 784},
	} {
		near.Relative(t, name, c[0], c[1], 0.01)
	}
	if r.Headline() != "Caution: holds, but bearing pressure is close: 1.08" || !strings.Contains(r.Mend, "washer") {
		t.Errorf("%s. %s", r.Headline(), r.Mend)
	}
}

func TestExampleB1(t *testing.T) {
	r := solve(t, read(t, `"bolt": "M12x60 10.9 socket mu 0.10 vdi", "type": "tapped", "shank": "24 mm", "outer_diameter": "80 mm", "tightening_factor": 1.8,
		"axial_load": {"min": "0 N", "max": "24900 N"}, "load_introduction": 0.35, "embedding": "8 um", `+layers("42 mm", "16MnCr5")))
	for name, c := range map[string][2]float64{
		"δS": {float64(r.BoltCompliance), 2.95e-6}, "FMzul": {float64(r.Bolt.PreloadMax), 64800}, "MA": {float64(r.Bolt.Torque), 108e3},
		"SF": {float64(r.Check(joint.Yield).Factor), 1.15}, "Sp": {float64(r.Check(joint.Pressure).Factor), 1.8},
	} {
		near.Relative(t, name, c[0], c[1], 0.03)
	}
}

// Shigley's example 8-5 starts from a joint constant of 0.280, with no scatter and
// no embedding. Its amplitude and separation factor then follow as here; its
// fatigue factor, by Goodman's line, does not.
func TestShigleysFatigueExample(t *testing.T) {
	request := read(t, `"bolt": "5/8-11 grade 5 scatter 0%", "axial_load": {"min": "0 kip", "max": "5 kip"}, "embedding": "0 um", "load_introduction": 1, `+
		layers("1 in", "aluminium"))
	request.LoadIntroduction.Number = 0.280 / float64(solve(t, request).LoadFactor)
	r := solve(t, request)
	near.Printed(t, "separation", r.Check(joint.Separation).Factor, "4.00", 0)
	amplitude := r.Bolt.Bolt.Thread.EnduranceLimit() / unit.Stress(r.Check(joint.Fatigue).Factor)
	near.Printed(t, "amplitude", unit.In(amplitude, unit.Ksi), "3.10", 0)
}

func TestAThreadThatStripsFirstIsNeverOK(t *testing.T) {
	const m7 = `"type": "tapped", "tapped_material": {"name": "aluminium", "tensile": "240 MPa"}, "washers": "head", `
	for _, friction := range []string{"dry", "oiled", "mu 0.12", "K 0.3"} {
		request := read(t, `"bolt": "M7x1 10.9 17 Nm `+friction+`", "engagement": "9.3 mm", `+m7+layers("10 mm", "42CrMo4"))
		r := solve(t, request)
		if r.Verdict == calc.OK || !strings.Contains(strings.Join(r.Lines(), " "), "strips before the bolt breaks") {
			t.Errorf("%s: %q", friction, r.Lines())
		}
		// 30.02 kN breaks the bolt, and each millimetre of thread bears 0.6 · 240 MPa · 14.4 mm², or 2.075 kN.
		near.Relative(t, "engagement needed", r.EngagementNeeded, 15.47, 0.001)
		request.Engagement.Number = 15.5
		if r := solve(t, request); r.Verdict != calc.OK && friction == "dry" {
			t.Errorf("with enough thread: %q", r.Lines())
		}
	}
}

func TestHeatAndColdEachTakeTheirOwnWorstCase(t *testing.T) {
	const base = `"bolt": "M10 8.8", "shear_load": "500 N", `
	at := func(temperature string) joint.Result {
		return solve(t, read(t, base+`"temperature": {`+temperature+`}, `+layers("40 mm", "aluminium 6061")))
	}
	mild, hot, cold, both := at(``), at(`"service": "100 C"`), at(`"service": "-30 C"`), at(`"service": "100 C", "coldest": "-30 C"`)
	near.Relative(t, "gain", hot.ThermalChange, 40*(23.4-11.5)*1e-6*80/float64(hot.BoltCompliance+hot.PlateCompliance), 1e-9)
	near.Relative(t, "loss", cold.ThermalChange, -float64(hot.ThermalChange)*50/80, 1e-9)
	for name, pair := range map[string][2]joint.Check{
		"heat leaves slip":  {hot.Check(joint.Slip), mild.Check(joint.Slip)},
		"cold leaves yield": {cold.Check(joint.Yield), mild.Check(joint.Yield)},
		"yield is hot":      {both.Check(joint.Yield), hot.Check(joint.Yield)},
		"slip is cold":      {both.Check(joint.Slip), cold.Check(joint.Slip)},
	} {
		near.Relative(t, name, pair[0].Factor, float64(pair[1].Factor), 1e-12)
	}
	if lower := both.Check(joint.Yield).Factor < mild.Check(joint.Yield).Factor && both.ResidualClamp < mild.ResidualClamp; !lower {
		t.Error("temperature changes nothing")
	}
	if r := at(`"service": "300 C"`); !strings.Contains(strings.Join(r.Lines(), " "), "outside the range") {
		t.Error(r.Lines())
	}
}

func TestAWasherSpreadsPressureButNotFriction(t *testing.T) {
	request := read(t, `"bolt": "M12 10.9 mu 0.12", `+layers("20 mm", "aluminium"))
	bare := solve(t, request)
	request.HeadWasher, request.NutWasher = true, true
	washed := solve(t, request)
	near.Relative(t, "torque", washed.Bolt.Torque, float64(bare.Bolt.Torque), 0)
	near.Relative(t, "pressure", washed.Check(joint.Pressure).Factor/bare.Check(joint.Pressure).Factor, (20.63*20.63-13.5*13.5)/(16.63*16.63-13.5*13.5), 1e-9)
}

func TestAnOpenJointShowsNoClosedFigure(t *testing.T) {
	r := solve(t, read(t, `"bolt": "M8 8.8", "axial_load": {"max": "15 kN"}, "shear_load": "1 kN", `+layers("20 mm", "steel")))
	for _, c := range r.Checks {
		if (c.Skipped == "") != (c.Kind == joint.Separation) || !(c.Factor < 1) {
			t.Errorf("%+v", c)
		}
	}
	if text := strings.Join(r.Summary(), " "); r.Verdict != calc.Danger || !strings.Contains(r.Reason, "opens") || strings.Contains(text, "Residual") {
		t.Error(r.Headline(), text)
	}
}

func anyJoint(t *rapid.T) joint.Request {
	everyday, _ := joint.MaterialNames()
	r := joint.Request{Bolt: sample.One(t, "M8 8.8", "M12 10.9 mu 0.12 vdi", "1/2-13 grade 5 60 ft-lb", "M20 A4-80 socket 80 kN"), Tapped: sample.One(t, false, true),
		HeadWasher: sample.One(t, false, true),
		AxialMax:   unit.Of[unit.Force](sample.Between(t, 1, 2e4), unit.Newton), Shear: unit.Of[unit.Force](sample.Between(t, 1, 3e3), unit.Newton),
		Outer:   unit.Of[unit.Length](sample.Between(t, 24, 150), unit.Millimetre),
		Service: unit.Of[unit.Temperature](sample.Between(t, -40, 120), unit.Celsius)}
	for range sample.One(t, 1, 2, 3) {
		r.Layers = append(r.Layers, joint.Layer{Thickness: unit.Of[unit.Length](sample.Between(t, 2, 60), unit.Millimetre), Material: joint.Material{Name: sample.One(t, everyday...)}})
	}
	return r
}

func agree(t *rapid.T, a, b joint.Result) {
	near.Relative(t, "plate compliance", a.PlateCompliance, float64(b.PlateCompliance), 1e-9)
	near.Absolute(t, "residual clamp", a.ResidualClamp, float64(b.ResidualClamp), 1e-4)
	for i, c := range a.Checks {
		near.Relative(t, string(c.Kind), c.Factor, float64(b.Checks[i].Factor), 1e-7)
	}
}

func TestMoreLoadNeverRaisesASafetyFactor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := anyJoint(t)
		before := solve(t, r)
		sample.One(t, &r.AxialMax, &r.Shear).Number *= sample.Between(t, 1, 5)
		for i, c := range solve(t, r).Checks {
			if notHigher := c.Factor <= before.Checks[i].Factor; !notHigher {
				t.Fatalf("%s rises from %v to %v", c.Kind, before.Checks[i].Factor, c.Factor)
			}
		}
	})
}

func TestSplittingALayerChangesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := anyJoint(t)
		whole, share := solve(t, r), sample.Between(t, 0.05, 0.95)
		r.Layers = append([]joint.Layer{r.Layers[0]}, r.Layers...)
		r.Layers[0].Thickness.Number *= share
		r.Layers[1].Thickness.Number *= 1 - share
		agree(t, solve(t, r), whole)
	})
}

func TestInchAndMetricInputAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := anyJoint(t)
		metric := solve(t, r)
		for i := range r.Layers {
			r.Layers[i].Thickness = unit.Of[unit.Length](r.Layers[i].Thickness.Number/25.4, unit.Inch)
		}
		r.AxialMax = unit.Of[unit.Force](r.AxialMax.Number/4.4482216152605, unit.PoundForce)
		r.Service = unit.Of[unit.Temperature](r.Service.Number*1.8+32, unit.Fahrenheit)
		inch, err := joint.Read(r.File())
		if err != nil {
			t.Skip(err) // a figure with more digits than a file may have
		}
		agree(t, solve(t, inch), metric)
	})
}

func TestSizing(t *testing.T) {
	for _, fields := range []string{
		`"bolt": "M6", "axial_load": {"max": "20 kN"}, "washers": "both", ` + layers("30 mm", "S355"),
		`"bolt": "1/4-20 oiled", "shear_load": "500 lbf", "type": "tapped", "washers": "head", ` + layers("1 in", "aluminium 6061"),
	} {
		s, err := joint.Size(read(t, fields), unit.Style{})
		if err != nil || s.Result.Verdict != calc.OK {
			t.Fatalf("%v, %v", s.Result.Lines(), err)
		}
		passesAt := func(bolt string, torque unit.Torque) bool {
			r := s.Request
			r.Bolt = fmt.Sprintf("%s %s %.4f Nm", bolt, s.Result.Bolt.Surface, torque/1000)
			return solve(t, r).Verdict == calc.OK
		}
		bolt := s.Result.Bolt.Bolt.String()
		if !passesAt(bolt, s.Low*1.001) || !passesAt(bolt, s.High*0.999) || passesAt(bolt, s.Low*0.99) || passesAt(bolt, s.High*1.01) {
			t.Errorf("the window is wrong: %s", s.Summary())
		}
		t.Log(s.Summary())
	}
}

func TestAVersion1FileOpensWhole(t *testing.T) {
	data, err := os.ReadFile("testdata/every-key-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	r, err := joint.Read(data)
	if err != nil || string(r.File()) != string(data) {
		t.Fatalf("%v\n%s", err, r.File())
	}
	solve(t, r)
}

func TestFaultsAreNamed(t *testing.T) {
	good := `"bolt": "M12x60", ` + layers("30 mm", "steel") + ", "
	for fields, cause := range map[string]string{
		good + `"sheer_load": "1 kN"`:             "Did you mean “shear_load”",
		good + `"temperature": {"servce": "1 C"}`: "Did you mean “service”",
		good + `"Hole": "13 mm"`:                  "no key “Hole”",
		good + `"hole": 13`:                       "hole: “13” has no unit",
		good + `"hole": "13 kN"`:                  "not a unit of length",
		good + `"shear_load": "8,400 N"`:          "two readings",
		good + `"bolt": "M10"`:                    "given twice",
		good + `"type": "blind"`:                  "through, tapped",
		good + `"version": 2, "colour": 1`:        "version 2",
		good:                                      "not JSON at line 1",
		good + `"hole": {"x": 1`:                  "cut short",
		good + `"group": {"moment_z": "1 Nm"}`:    "Did you mean “torsion”",
		"\"bolt\": \"\xc1\xf9\xbd\xc7\xc2\xdd\xcb\xa8\", " + layers("30 mm", "steel"): "save it as UTF-8",
		good + `"hole": "11 mm"`:                              "The hole",
		good + `"chamfer": "18 mm"`:                           "The chamfer",
		good + `"outer_diameter": "13 mm"`:                    "outer diameter",
		good + `"shank": "31 mm"`:                             "inside the grip",
		good + `"engagement": "10 mm"`:                        "through bolt",
		good + `"type": "tapped", "engagement": "31 mm"`:      "reaches only 30 mm",
		good + `"axial_load": {"min": "2 kN", "max": "1 kN"}`: "lowest axial load",
		`"bolt": "M12x35", ` + layers("30 mm", "steel"):       "too little for a nut",
		`"bolt": "M12x20", ` + layers("30 mm", "steel"):       "does not reach",
		`"bolt": "M12 stainles", ` + layers("30 mm", "steel"): "“stainles”",
		`"bolt": "M12", ` + layers("-3 mm", "steel"):          "above zero",
		`"bolt": "M12", ` + layers("3 mm", "aluninium"):       "Did you mean “aluminium”",
		`"bolt": "M12", "layers": [{"thicknes": "3 mm"}]`:     "layer 1: there is no key",
		`"bolt": "M12"`:          "from 1 to 10 layers",
		layers("30 mm", "steel"): "size",
	} {
		r, err := joint.Read([]byte("{" + fields + "}"))
		if err == nil {
			_, err = joint.Solve(r, unit.Style{})
		}
		if err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: %v", fields, err)
		}
	}
}
