package book

import (
	"cmp"
	"slices"
	"time"

	"github.com/snug/snug/calc/unit"
)

// Wrench is a torque wrench.
type Wrench struct {
	ID         string                  `json:"id"`
	Serial     string                  `json:"serial"`
	Min        unit.Given[unit.Torque] `json:"min,omitzero"`
	Max        unit.Given[unit.Torque] `json:"max,omitzero"`
	Accuracy   unit.Given[unit.Share]  `json:"accuracy,omitzero"`
	Length     unit.Given[unit.Length] `json:"length,omitzero"`
	Calibrated string                  `json:"calibrated,omitempty"` // 2006-01-02
	Months     unit.Given[unit.Number] `json:"months,omitzero"`      // between calibrations
}

// WrenchUse is the wrench that made one pass of a guided bolt-up. The zero Wrench is none, or a plain spanner.
type WrenchUse struct {
	Pass    string      `json:"pass"` // its name
	Setting unit.Torque `json:"setting_Nmm"`
	Wrench  Wrench      `json:"wrench,omitzero"`
	// Picked is the wrench that the guide had for the pass, where the form has put another in its place.
	Picked Wrench `json:"picked,omitzero"`
}

// hidesUnfit reports whether the form has replaced a wrench that should not have made the pass.
func (u WrenchUse) hidesUnfit(day string) bool {
	return u.Picked.ID != "" && (u.Picked.Doubt(day) != "" || !u.Picked.Covers(u.Setting))
}

// Name returns what the wrench is called in a list.
func (w Wrench) Name() string { return cmp.Or(w.Serial, "No serial") }

// Range returns the settings that the wrench has, or "" if that is not known.
func (w Wrench) Range(f unit.Format) string {
	switch {
	case w.Min.IsSet() && w.Max.IsSet():
		return f.Exact(unit.Amount(w.Min)) + " to " + f.Exact(unit.Amount(w.Max))
	case w.Min.IsSet():
		return "from " + f.Exact(unit.Amount(w.Min))
	case w.Max.IsSet():
		return "up to " + f.Exact(unit.Amount(w.Max))
	}
	return ""
}

// outOfRange is in a warning that signed records keep as text, so it cannot be reworded.
const outOfRange = "the range of wrench"

// Misfit says that a setting is outside the wrench's range, or returns "".
func (w Wrench) Misfit(setting unit.Torque, f unit.Format) string {
	const rounding = 1e-9
	switch {
	case setting > 0 && setting < w.Min.Or(0)*(1-rounding):
		return f.Sprintf("A setting of %s is below "+outOfRange+" %s, which starts at %s.",
			setting, w.Serial, unit.Amount(w.Min))
	case setting > w.Max.Or(setting)*(1+rounding):
		return f.Sprintf("A setting of %s is above "+outOfRange+" %s, which ends at %s.",
			setting, w.Serial, unit.Amount(w.Max))
	}
	return ""
}

// Covers reports whether a setting is not known to be outside the wrench's range.
func (w Wrench) Covers(setting unit.Torque) bool { return w.Misfit(setting, unit.Format{}) == "" }

// usualMonths is ISO 6789's default interval between calibrations, as Norbar gives it.
const usualMonths = 12

// Due returns the last day on which the wrench is in calibration, if that is known.
func (w Wrench) Due() (string, bool) {
	day, err := time.Parse(time.DateOnly, w.Calibrated)
	months := int(w.Months.Or(usualMonths))
	due := day.AddDate(0, months, 0)
	if due.Day() != day.Day() { // that month is too short, and has run over into the next
		due = due.AddDate(0, 0, -due.Day())
	}
	return due.Format(time.DateOnly), err == nil
}

// Doubt says what is wrong with the wrench's calibration on a day, or returns "".
func (w Wrench) Doubt(day string) string {
	day = day[:min(len(day), len(time.DateOnly))]
	switch due, known := w.Due(); {
	case !known:
		return "Wrench " + w.Serial + " has no calibration date."
	case day > due:
		return "Wrench " + w.Serial + " is overdue: its calibration ran out on " + due + "."
	case day != "" && day < w.Calibrated:
		return "Wrench " + w.Serial + " was calibrated on " + w.Calibrated + ", after this work."
	}
	return ""
}

// Current returns a wrench as the book has it now, or else as it is given.
func (b *Book) Current(w Wrench) Wrench {
	for _, known := range b.state().wrenches {
		if known.ID == w.ID {
			return *known
		}
	}
	return w
}

// WithWrench returns the record with another wrench, also for the passes that the old one made.
func (r Record) WithWrench(w Wrench) Record {
	r.Uses = slices.Clone(r.Uses)
	for i, use := range r.Uses {
		if use.Wrench.ID != r.Wrench.ID {
			continue
		}
		picked := cmp.Or(use.Picked, use.Wrench)
		if picked.ID == w.ID {
			picked = Wrench{}
		}
		r.Uses[i].Wrench, r.Uses[i].Picked = w, picked
	}
	r.Wrench = w
	return r
}

// WithCurrentWrenches returns a draft with its wrenches as they are now. Signing fixes them.
func (b *Book) WithCurrentWrenches(r Record) Record {
	r.Wrench, r.Uses = b.Current(r.Wrench), slices.Clone(r.Uses)
	for i, use := range r.Uses {
		r.Uses[i].Wrench = b.Current(use.Wrench)
	}
	return r
}

// Wrenches returns each wrench that a record names, the one of its last torque first.
func (r Record) Wrenches() (all []Wrench) {
	for _, use := range append([]WrenchUse{{Wrench: r.Wrench}}, r.Uses...) {
		if use.Wrench.ID != "" && !slices.Contains(all, use.Wrench) {
			all = append(all, use.Wrench)
		}
	}
	return all
}

// TooCoarse says that the wrench is known to be less accurate than a method needs, or returns "".
func (w Wrench) TooCoarse(needed unit.Share) string {
	if own := w.Accuracy.Or(0); needed > 0 && own > needed*1.001 {
		return unit.Format{}.Sprintf("Wrench %s is accurate to ±%s, and this method needs ±%s.", w.Name(), own, needed)
	}
	return ""
}
