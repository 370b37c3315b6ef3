package jobs

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/app/internal/ui"
)

// The fields of a job itself, which its list and its report both offer.

func (s *Screen) jobField(k *ui.Kit, job *book.Job, id, label string, field func(*book.Job) *string) app.UI {
	return k.Input(ui.Field{ID: id, Label: label, Wide: true}, "text", *field(job), func(text string) {
		changed := *s.store.Job(job.ID)
		*field(&changed) = text
		s.store.edit(job.ID, book.Entry{Job: &changed})
	})
}

func (s *Screen) headFields(k *ui.Kit, job *book.Job) []app.UI {
	return []app.UI{
		s.jobField(k, job, "job-company", "Company", func(j *book.Job) *string { return &j.Company }),
		s.jobField(k, job, "job-site", "Site", func(j *book.Job) *string { return &j.Site }),
	}
}
