package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/snug/snug/app"
	"github.com/snug/snug/web"
)

func baseFlag(flags *flag.FlagSet) *string {
	return flags.String("base", "/", "the `path` under which the app is served")
}

func buildSite(base string) (*web.Site, error) {
	program, err := web.Embedded()
	if err != nil {
		return nil, failure{err}
	}
	return web.Build(program, app.Prerender(), base)
}

func siteCommand(flags *flag.FlagSet) runner {
	base := baseFlag(flags)
	dir := flags.String("out", "dist/site", "the `folder` to write")
	return func(_ []string, out io.Writer) error {
		site, err := buildSite(*base)
		if err != nil {
			return err
		}
		if err := site.Export(*dir); err != nil {
			return failure{err}
		}
		return write(out, fmt.Sprintf("Wrote the site to %s, to be served under %s\n", *dir, site.Base()))
	}
}

func serveCommand(flags *flag.FlagSet) runner {
	base := baseFlag(flags)
	addr := flags.String("addr", "127.0.0.1:8000", "the `host:port` to listen on")
	return func(_ []string, out io.Writer) error {
		if _, _, err := net.SplitHostPort(*addr); err != nil {
			return fmt.Errorf("--addr takes a host and a port, such as 127.0.0.1:8000: %w", err)
		}
		site, err := buildSite(*base)
		if err != nil {
			return err
		}
		ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
		defer stop()
		listener, err := new(net.ListenConfig).Listen(ctx, "tcp", *addr)
		if err != nil {
			return failure{fmt.Errorf("%w; choose another address with --addr", err)}
		}
		server := &http.Server{Handler: site.Handler(), ReadHeaderTimeout: 10 * time.Second, IdleTimeout: time.Minute}
		context.AfterFunc(ctx, func() { _ = server.Close() })
		if err := write(out, fmt.Sprintf("Snug is at http://%s%s\n", listener.Addr(), site.Base())); err != nil {
			return err
		}
		if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			return failure{err}
		}
		return nil
	}
}
