using System.Text;

namespace RcReport.Cli;

/// <summary>An example project, and the resources of the files that it names.</summary>
internal sealed record Example(string Name, string Text, IReadOnlyList<string> Companions);

internal static class Examples
{
    private const string Prefix = "projects/";

    public static IReadOnlyList<Example> All { get; } =
    [
        .. Embedded
            .Names.Where(name =>
                name.StartsWith(Prefix, StringComparison.Ordinal) && name.EndsWith(".yaml", StringComparison.Ordinal)
            )
            .Select(Read),
    ];

    public static Example Starter(string language) =>
        All.Single(example => example.Name == (language == "en" ? "starter" : "mulai"));

    private static Example Read(string resource)
    {
        var text = Encoding.UTF8.GetString(Embedded.Find(resource)!);
        return new(
            Path.GetFileNameWithoutExtension(resource),
            text,
            [
                .. Embedded.Names.Where(name =>
                    name != resource
                    && Path.GetDirectoryName(name) == Path.GetDirectoryName(resource)
                    && text.Contains($": {Path.GetFileName(name)}", StringComparison.Ordinal)
                ),
            ]
        );
    }
}
