package book

import (
	"slices"
	"strings"

	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/unit"
)

const onePass = "Tightened in one pass"

// These end a pass that was ticked in a guided bolt-up.
const (
	TickedAtOnce = " (ticked as a whole)"
	TickedByBolt = " (bolt by bolt)"
)

// DonePass is a pass of a record, taken apart.
type DonePass struct{ Name, Instruction, Way string }

// ReadPass takes apart a text such as "Pass 1: 34.0 lbf·ft (bolt by bolt)".
func ReadPass(text string) (p DonePass) {
	for _, way := range []string{TickedAtOnce, TickedByBolt} {
		if rest, found := strings.CutSuffix(text, way); found {
			text, p.Way = rest, strings.Trim(way, " ()")
		}
	}
	p.Name, p.Instruction, _ = strings.Cut(text, ": ")
	return p
}

// Instruction returns what a pass does to each bolt. Some passes of a structural bolt have no figure.
func Instruction(p flange.Pass, f unit.Format) string {
	if words, ok := passWords[p.Kind]; ok {
		return words
	}
	return p.Instruction(f)
}

func passTexts(plan flange.Plan, f unit.Format) (texts []string) {
	for _, pass := range plan.Passes {
		texts = append(texts, pass.Name+": "+Instruction(pass, f))
	}
	return texts
}

// Passes returns the passes of the joint's pattern or the steps of its method, if it has any.
func (a Answer) Passes() []string { return passTexts(a.steps(), a.Format) }

// PassesBeside returns the passes for a record to tick. Those that are ticked stand as they were
// ticked, even if the plan has changed since, because that is what was done and what will be signed.
func (a Answer) PassesBeside(ticked []string) []string {
	shown := a.Passes()
	if shown == nil && (len(ticked) == 0 || slices.Contains(ticked, onePass)) {
		shown = []string{onePass}
	}
	isTicked := func(pass string) bool {
		return slices.ContainsFunc(ticked, func(done string) bool { return ReadPass(done).Name == ReadPass(pass).Name })
	}
	if !slices.ContainsFunc(shown, func(pass string) bool { return !isTicked(pass) }) {
		return slices.Clone(ticked)
	}
	planned := slices.Clone(shown)
	for _, done := range ticked {
		i := slices.IndexFunc(planned, func(pass string) bool { return ReadPass(pass).Name == ReadPass(done).Name })
		if i < 0 {
			shown = append(shown, done)
			continue
		}
		shown[i], planned[i] = done, "\x00" // each takes one place
	}
	return shown
}

// Unticked returns the passes of the joint's pattern that are not among the ticked ones.
func (a Answer) Unticked(ticked []string) []string {
	return slices.DeleteFunc(a.PassesBeside(ticked), func(pass string) bool {
		return pass == onePass || slices.Contains(ticked, pass)
	})
}

// unplanned returns a ticked pass that no plan for the joint has, in any unit, or "".
func (a Answer) unplanned(ticked []string) string {
	if len(ticked) == 0 || a.Plan == nil && slices.Equal(ticked, []string{onePass}) {
		return ""
	}
	formats := []unit.Format{a.Format}
	for _, u := range []unit.Unit{unit.NewtonMetre, unit.PoundFoot, unit.PoundInch, unit.KilogramMetre} {
		style := unit.Style{Torque: u, Comma: a.style.Comma}
		formats = append(formats, style.For(false), style.For(true))
	}
	planned := map[DonePass]bool{ReadPass(onePass): a.Plan == nil}
	for _, guide := range append(a.Guides(), a.steps()) {
		for _, f := range formats {
			for _, text := range passTexts(guide, f) {
				planned[ReadPass(text)] = true
			}
		}
	}
	for _, text := range ticked {
		if p := ReadPass(text); !planned[DonePass{Name: p.Name, Instruction: p.Instruction}] {
			return text
		}
	}
	return ""
}
