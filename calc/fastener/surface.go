package fastener

import (
	"slices"
	"strings"

	"github.com/snug/snug/calc/unit"
)

// Finish is the coating on a bolt.
type Finish string

// The finishes.
const (
	Plain      Finish = "plain"
	BlackOxide Finish = "black oxide"
	Zinc       Finish = "zinc"
	Galvanised Finish = "galvanised"
	Cadmium    Finish = "cadmium"
	PTFE       Finish = "PTFE"
)

// Lubricant is what is put on the thread and under the turned part.
type Lubricant string

// The lubricants.
const (
	Dry       Lubricant = "dry"
	Oiled     Lubricant = "oiled"
	AntiSeize Lubricant = "anti-seize"
	Copper    Lubricant = "copper anti-seize"
	Nickel    Lubricant = "nickel anti-seize"
	Moly      Lubricant = "moly"
	Waxed     Lubricant = "waxed"
)

// Surface is a finish, a lubricant, or both.
type Surface struct {
	Finish    Finish
	Lubricant Lubricant
}

// Rating is a surface's nut factor, and the range that others publish for it.
type Rating struct {
	Name         string
	K, Low, High unit.NutFactor
}

// Snug's nut factors follow the charts of Fastenal, Portland Bolt and Hytorc.
// Each range spans the figures of those three, Shigley, Zip Fastener, Monster
// Bolts and NASA TM-106943, and for anti-seize those of mechconcepts.tech.
var (
	finishes = map[Finish]Rating{
		Plain:      {"plain", 0.20, 0.18, 0.30},
		BlackOxide: {"black oxide", 0.20, 0.18, 0.30},
		Zinc:       {"zinc-plated", 0.15, 0.15, 0.35},
		Galvanised: {"hot-dip galvanised", 0.25, 0.20, 0.28},
		Cadmium:    {"cadmium-plated", 0.12, 0.12, 0.19},
		PTFE:       {"PTFE-coated", 0.12, 0.08, 0.14},
	}
	lubricants = map[Lubricant]Rating{
		Dry:       {"dry", 0.20, 0.18, 0.30},
		Oiled:     {"oiled", 0.15, 0.10, 0.26},
		AntiSeize: {"anti-seize", 0.15, 0.11, 0.16},
		Copper:    {"copper anti-seize", 0.14, 0.12, 0.16},
		Nickel:    {"nickel anti-seize", 0.15, 0.12, 0.16},
		Moly:      {"moly paste", 0.10, 0.10, 0.125},
		Waxed:     {"waxed", 0.10, 0.10, 0.18},
	}
	gallingDry        = Rating{"", 0.35, 0.30, 0.50}
	gallingLubricated = Rating{"", 0.16, 0.14, 0.18}
)

// Surfaces returns the common surfaces, in the order in which a picker lists them.
func Surfaces() []Surface {
	return []Surface{
		{"", Dry}, {Zinc, ""}, {"", Oiled}, {"", AntiSeize}, {"", Copper}, {"", Nickel}, {"", Moly},
		{Galvanised, ""}, {Galvanised, Waxed}, {"", Waxed}, {PTFE, ""}, {Cadmium, ""}, {BlackOxide, ""},
	}
}

// String returns the surface as a line writes it.
func (s Surface) String() string {
	return strings.TrimSpace(string(s.Finish) + " " + string(s.Lubricant))
}

// Lubricated reports whether the surface has a lubricant.
func (s Surface) Lubricated() bool { return s.Lubricant != "" && s.Lubricant != Dry }

// Bare reports whether metal rubs on metal, with no plating and no lubricant.
func (s Surface) Bare() bool {
	return !s.Lubricated() && slices.Contains([]Finish{"", Plain, BlackOxide}, s.Finish)
}

// Rating returns the surface's nut factor on a metal. A finish with a lubricant
// takes the lower K of the two, and a dry finish keeps its own. The second
// result is false for an unknown or empty surface.
func (s Surface) Rating(m Metal) (Rating, bool) {
	finish, hasFinish := finishes[s.Finish]
	lubricant, hasLubricant := lubricants[s.Lubricant]
	if hasFinish != (s.Finish != "") || hasLubricant != (s.Lubricant != "") || s == (Surface{}) {
		return Rating{}, false
	}
	name := strings.Trim(finish.Name+", "+lubricant.Name, ", ")
	if m.Galls() && (s.Lubricant == Oiled || s.Lubricant == AntiSeize) {
		lubricant = gallingLubricated
	}
	r := lubricant
	switch {
	case m.Galls() && s.Bare():
		r = gallingDry
	case hasFinish && (!s.Lubricated() || finish.K < lubricant.K):
		r = finish
	}
	r.Name = name
	return r, true
}
