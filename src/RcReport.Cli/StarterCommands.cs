using System.Text;
using RcReport.Documents.Schema;

namespace RcReport.Cli;

/// <summary>The commands that give a user something to start from.</summary>
internal static class StarterCommands
{
    public static ExitStatus Schema(Job job)
    {
        job.Terminal.Output.Write(Encoding.UTF8.GetBytes(ProjectSchema.Json()));
        return ExitStatus.Pass;
    }
}
