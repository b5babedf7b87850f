using System.Collections.Concurrent;

namespace RcReport.Tests;

/// <summary>The files of the repository that tests read.</summary>
internal static class Repository
{
    private static readonly ConcurrentDictionary<string, Lazy<Calculation>> Calculated = [];

    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    /// <summary>The example projects and the reference projects, from the root.</summary>
    public static IEnumerable<string> Projects =>
        Files("projects", "*.yaml").Concat(Files("tests/RcReport.Tests/Reference", "*.yaml"));

    public static IEnumerable<string> Files(string folder, string pattern) =>
        Directory
            .EnumerateFiles(PathOf(folder), pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/'))
            .Where(path =>
                !path.Contains("/obj/", StringComparison.Ordinal) && !path.Contains("/bin/", StringComparison.Ordinal)
            )
            .Order();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    public static Calculation Calculate(string project) =>
        Calculated.GetOrAdd(project, path => new(() => Project.Load(PathOf(path)).Calculate())).Value;

    /// <summary>Holds a page's generated end true, from its first line on. With UPDATE_DOCS set, it rewrites it.</summary>
    public static void KeepTrue(string file, string generated)
    {
        var page = File.ReadAllText(PathOf(file));
        var expected =
            page[
                ..page.IndexOf(generated[..generated.IndexOf('\n', StringComparison.Ordinal)], StringComparison.Ordinal)
            ] + generated;
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") is not null)
        {
            File.WriteAllText(PathOf(file), page = expected);
        }

        Assert.Equal(expected, page);
    }

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "RcReport.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}

internal sealed class TemporaryFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("rcreport-").FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
