package session

import (
	"strings"

	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/line"
	"github.com/snug/snug/calc/unit"
)

// Start is a plan on its way into the guide.
type Start struct {
	ID       string
	Line     string
	Plan     flange.Plan
	Accuracy unit.Share // that the method needs of a wrench, or 0

	Joint, Tag string // of a job's joint, whose record the run ends on
	// Kit holds the wrenches of the last joint, which the guide then does not ask for. HasKit tells none from unknown.
	Kit    []book.Wrench
	HasKit bool
}

// Guide readies a guided bolt-up, and returns the route at which it starts.
func (s *Session) Guide(start Start) Route {
	start.ID = NewID()
	s.Starting = start
	return BoltUp.Into(start.ID)
}

// Saving is a calculation to be saved to a job.
type Saving struct {
	Line        string
	Description string // offered, with the words that the line did not use
	JointFile   string // set for a joint check

	Work  book.Work // of a finished bolt-up
	Joint string    // that the bolt-up was started from, if any
	Saved func()    // called once it is in the job
}

// SaveToJob asks for the job and the tag to keep a calculation under.
func (s *Session) SaveToJob(what Saving) {
	l, _ := line.Parse(what.Line)
	s.Saving = what
	s.Saving.Description = strings.TrimSpace(what.Description + " " + strings.Join(l.Unused(), ", "))
	if what.Joint != "" {
		s.Swap(SaveToJob)
		return
	}
	s.Go(SaveToJob)
}
