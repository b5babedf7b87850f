using System.Text;
using RcReport.Documents;
using RcReport.Documents.Formats.Schema;
using RcReport.Documents.Wording;

namespace RcReport.Cli;

/// <summary>The commands that give a user something to start from. None of them overwrites a file.</summary>
internal static class StarterCommands
{
    public static ExitStatus New(Job job, string? name, string? output)
    {
        var example = name is null
            ? Examples.Starter(job.Words.Language)
            : Examples.All.FirstOrDefault(one => one.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw new Refusal(
                    "cli.unknown_example",
                    name,
                    string.Join(", ", Examples.All.Select(one => one.Name))
                );
        var path = output ?? (name is null ? job.Words["cli.starter_file"].ToString() : $"{example.Name}.yaml");
        string Beside(string file) => Path.Combine(Path.GetDirectoryName(path) ?? "", Path.GetFileName(file));
        Dictionary<string, byte[]> files = new()
        {
            [path] = Encoding.UTF8.GetBytes(
                $"# yaml-language-server: $schema={ProjectSchema.FileName}\n{example.Text}"
            ),
        };
        example.Companions.ToList().ForEach(resource => files[Beside(resource)] = Embedded.Find(resource)!);
        if (!Path.Exists(Beside(ProjectSchema.FileName)))
        {
            files[Beside(ProjectSchema.FileName)] = Encoding.UTF8.GetBytes(ProjectSchema.Json());
        }

        Create(files);
        job.Print(job.Words["cli.started", path]);
        return ExitStatus.Pass;
    }

    public static ExitStatus Schema(Job job)
    {
        job.Terminal.Output.Write(Encoding.UTF8.GetBytes(ProjectSchema.Json()));
        return ExitStatus.Pass;
    }

    public static ExitStatus Templates(Job job, string folder)
    {
        Refusal.Writing(folder, () => Directory.CreateDirectory(Path.Combine(folder, "lang")));
        Create(
            TemplateSet.Names.ToDictionary(
                name => Path.Combine(folder, name),
                name => Encoding.UTF8.GetBytes(TemplateSet.Default(name))
            )
        );
        job.Print(job.Words["cli.templates", folder]);
        return ExitStatus.Pass;
    }

    private static void Create(Dictionary<string, byte[]> files)
    {
        if (files.Keys.FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new Refusal("cli.exists", taken);
        }

        foreach (var (path, bytes) in files)
        {
            Refusal.Writing(path, () => SafeFile.Write(path, bytes, overwrite: false));
        }
    }
}
