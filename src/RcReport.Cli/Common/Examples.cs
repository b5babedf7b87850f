using System.Text;

namespace RcReport.Cli.Common;

/// <summary>An example project, and the resources of the files that it names.</summary>
internal sealed record Example(string Name, string Text, IReadOnlyList<string> Companions);

/// <summary>The example projects that are built into the program.</summary>
internal static class Examples
{
    public static IReadOnlyList<Example> All { get; } = [.. Embedded.Names.Where(IsProject).Select(Read)];

    /// <summary>The commented project that a new user begins with.</summary>
    public static Example Starter(string language)
    {
        var name = language == "en" ? "starter" : "mulai";
        return All.Single(example => example.Name == name);
    }

    private static bool IsProject(string resource) =>
        resource.StartsWith("projects/", StringComparison.Ordinal)
        && resource.EndsWith(".yaml", StringComparison.Ordinal);

    private static Example Read(string resource)
    {
        var text = Encoding.UTF8.GetString(Embedded.Find(resource)!);
        var folder = Path.GetDirectoryName(resource);
        var neighbours = Embedded.Names.Where(name => name != resource && Path.GetDirectoryName(name) == folder);
        var companions = neighbours.Where(name =>
            text.Contains($": {Path.GetFileName(name)}", StringComparison.Ordinal)
        );
        return new(Path.GetFileNameWithoutExtension(resource), text, [.. companions]);
    }
}
