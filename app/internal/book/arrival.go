package book

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// Arrival is what the file of a job brings to a book.
type Arrival struct {
	Job       string   // its id, or "" for a part that holds only photos
	Sentences []string // in plain words; those that need a look start with "!"
	// Deleted holds the job and the joints that were deleted here, and have to come back so that no record is hidden.
	Deleted []string
}

// ArrivalOf says what a file would bring. It changes nothing.
func (b *Book) ArrivalOf(file Backup) (Arrival, error) {
	news, err := b.News(file)
	if err != nil {
		return Arrival{}, err
	}
	after := &Book{entries: maps.Clone(b.entries)}
	after.Load(slices.Collect(maps.Values(news)))
	a := Arrival{Job: after.jobOf(file)}
	a.compareJobs(b, after)
	a.compareJoints(b, after)
	photos := 0
	for id := range news {
		if _, isPhoto := after.Photo(id); isPhoto {
			photos++
		}
	}
	a.say(photos > 0, "%s came.", Counted(photos, "photo"))
	a.say(after.Unread() > 0, "! %s from a newer Snug will show after an update.", Counted(after.Unread(), "change"))
	a.say(a.Sentences == nil, "This phone already has everything in that file.")
	a.say(file.Parts > 1, "! This is part %d of %d. Open the others too.", file.Part, file.Parts)
	return a, nil
}

// jobOf returns the id of the job that a file's first entry is about, or "".
func (b *Book) jobOf(file Backup) string {
	for _, raw := range file.Entries {
		switch e, ok := ReadEntry(string(raw)); {
		case !ok:
		case e.Job != nil:
			return e.Job.ID
		case len(e.Joints) > 0:
			return e.Joints[0].Job
		case e.Record != nil && b.Joint(e.Record.Joint) != nil:
			return b.Joint(e.Record.Joint).Job
		}
	}
	return ""
}

func (a *Arrival) say(applies bool, format string, args ...any) {
	if applies {
		a.Sentences = append(a.Sentences, fmt.Sprintf(format, args...))
	}
}

func (b *Book) anyJob(id string) *Job {
	for _, job := range b.state().jobs {
		if job.ID == id {
			return job
		}
	}
	return nil
}

func (a *Arrival) compareJobs(before, after *Book) {
	old, job := before.anyJob(a.Job), after.anyJob(a.Job)
	switch {
	case job == nil:
	case old == nil:
		a.say(true, "The job “%s” is new on this phone.", job.Name)
	case before.state().removed[a.Job]:
		a.Deleted = append(a.Deleted, a.Job)
		a.say(true, "The job “%s” was deleted here, and is back.", job.Name)
	case *old != *job:
		a.say(true, "The job is now %s.",
			strings.Trim("“"+job.Name+"”, "+strings.Trim(job.Site+", "+job.Company, ", "), ", "))
	}
}

func (a *Arrival) compareJoints(before, after *Book) {
	var added, changed, signed, back, flagged, clashing []string
	tags := map[string]int{}
	for _, j := range before.Find(a.Job, Any, "") {
		tags[j.Tag]++
	}
	for _, j := range after.state().joints[a.Job] {
		old := before.Joint(j.ID)
		had, _ := before.Records(j.ID)
		has, _ := after.Records(j.ID)
		switch {
		case old == nil && tags[j.Tag] > 0:
			added, clashing = append(added, j.Tag), append(clashing, j.Tag)
		case old == nil:
			added = append(added, j.Tag)
		case old.Line != j.Line || old.JointFile != j.JointFile:
			changed = append(changed, j.Tag+" is now “"+j.Line+"”, and was “"+old.Line+"”")
		case *old != *j:
			changed = append(changed, j.Tag+" has new details")
		}
		if len(has) > len(had) {
			signed = append(signed, j.Tag+" by "+has[len(has)-1].Record.By)
		}
		if len(has) > len(had) && after.Status(j) == Deleted {
			back, a.Deleted = append(back, j.Tag), append(a.Deleted, j.ID)
		}
	}
	for _, j := range after.ExceptionsFirst(after.state().joints[a.Job]) {
		old := before.Joint(j.ID)
		if now := after.ExceptionsText(j); now != "" && (old == nil || now != before.ExceptionsText(old)) {
			flagged = append(flagged, j.Tag+": "+now)
		}
	}
	a.say(flagged != nil, "! %s.", Some(flagged, "; "))
	a.say(clashing != nil, "! Two joints now share a tag: %s.", Some(clashing, ", "))
	a.say(changed != nil, "! %s changed: %s.", Counted(len(changed), "joint"), Some(changed, "; "))
	a.say(added != nil, "%s came: %s.", Counted(len(added), "joint"), Some(added, ", "))
	a.say(signed != nil, "Signed records came for %s: %s.", Counted(len(signed), "joint"), Some(signed, ", "))
	a.say(back != nil, "Deleted here, and back with a record: %s.", Some(back, ", "))
}

// Some lists the first texts, and counts the rest.
func Some(texts []string, between string) string {
	const most = 8
	if len(texts) <= most {
		return strings.Join(texts, between)
	}
	return strings.Join(texts[:most], between) + " and " + strconv.Itoa(len(texts)-most) + " more"
}

// Counted returns a count with its noun.
func Counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
