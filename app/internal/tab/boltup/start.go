package boltup

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/answer"
	"github.com/snug/snug/app/internal/session"
	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
)

// starter returns the Start button, or the question that has to be answered before it.
func (s *Screen) starter(k *ui.Kit) app.UI {
	if !s.Answered() || s.mode == steelMode || s.Answer.Verdict == calc.Danger {
		return nil
	}
	if !s.isStarting || !answer.NeedsSurface(s.plan()) {
		return k.Button("start", "primary start", "Start the bolt-up", func() { s.start(k) })
	}
	return answer.SurfaceQuestion(k, "use Surface above", func(surface fastener.Surface) { s.startWith(k, surface) })
}

func (s *Screen) start(k *ui.Kit) {
	s.isStarting = answer.NeedsSurface(s.plan())
	if s.isStarting {
		k.Focus(answer.SurfaceQuestionID)
		return
	}
	s.session.Go(s.session.Guide(session.Start{Line: s.tidyLine(), Plan: *s.plan()}))
}

func (s *Screen) startWith(k *ui.Kit, surface fastener.Surface) {
	before := s.Answer.Verdict
	s.Line.Bolt.Friction.Surface = surface
	s.Picked(calc.FieldSurface)
	s.Update()
	if s.Answered() && answer.StartsAtOnce(before, s.Answer.Verdict) {
		s.start(k)
	}
}
