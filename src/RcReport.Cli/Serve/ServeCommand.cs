using System.ComponentModel;
using System.Diagnostics;
using RcReport.Engine.Working;

namespace RcReport.Cli.Serve;

internal static class ServeCommand
{
    /// <summary>A browser keeps unsaved edits by port, so the same one is tried first each time.</summary>
    private const int UsualPort = 28470;

    public static ExitStatus Run(Job job, string? file, int? port, bool opensBrowser)
    {
        var workspace = new Workspace(file ?? job.Words["cli.starter_file"].ToString());
        if (!Directory.Exists(Path.GetDirectoryName(workspace.Read().Path)))
        {
            throw new Refusal("cli.cannot_write", file!, new Message("cli.no_folder"));
        }

        var routes = new PageRoutes(workspace);
        using var server = new Server(routes);
        string Start(int number)
        {
            try
            {
                return number is >= 0 and <= ushort.MaxValue ? server.Start(number) : throw new IOException();
            }
            catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
            {
                return port is null && number != 0 ? Start(0) : throw new Refusal("cli.port", number);
            }
        }

        var address = Start(port ?? UsualPort) + (job.Language is null ? "/" : $"/?lang={job.Words.Language}");
        job.Print(job.Words["cli.serving", workspace.Name, address]);
        if (opensBrowser)
        {
            Open(address);
        }

        // The first sheet is slow to load its code, so one is made while the browser starts.
        _ = Task.Run(() => routes.Post("/page/preview", new(Examples.Starter("id").Text), default));
        server.Wait(job.Terminal.Stop);
        return ExitStatus.Pass;
    }

    private static void Open(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // With no browser to start, the address has been printed.
        }
    }
}
