using System.Collections.Concurrent;

namespace RcReport.Engine.Input;

/// <summary>A project file's text, and the way to the files that it names.</summary>
/// <param name="name">As errors give it.</param>
/// <param name="text">Its YAML.</param>
/// <param name="open">Opens a file by the path that the project writes; null where it may not be read.</param>
internal sealed class ProjectSource(string name, string text, Func<string, Stream?> open)
{
    private readonly ConcurrentBag<string> asked = [];
    private readonly Lazy<string[]> lines = new(() => text.ReplaceLineEndings("\n").Split('\n'));

    public string Name { get; } = name;

    public string Text { get; } = text;

    /// <summary>The files that have been read, by the paths that the project writes.</summary>
    public ConcurrentDictionary<string, byte[]> Files { get; } = [];

    /// <summary>The project file, and every file that it has asked for.</summary>
    public IEnumerable<string> Paths =>
        asked.Select(file => Path.Combine(Path.GetDirectoryName(Name) ?? "", file.Replace('\\', '/'))).Append(Name);

    public static ProjectSource Load(string path, bool allowOutside = false) =>
        new(path, TextFile.Load(path, "id"), From(Path.GetDirectoryName(Path.GetFullPath(path))!, allowOutside));

    /// <summary>A report carries the files that its project names, so by default they must lie within the folder, links followed.</summary>
    public static Func<string, Stream?> From(string folder, bool allowOutside = false) =>
        path =>
            Path.GetFullPath(path.Replace('\\', '/'), folder) is var full
            && (
                allowOutside
                || Resolved(full)
                    .StartsWith(
                        Path.TrimEndingDirectorySeparator(Resolved(folder)).TrimEnd('/', '\\')
                            + Path.DirectorySeparatorChar,
                        StringComparison.Ordinal
                    )
            )
                ? new FileStream(full, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
                : null;

    public static bool IsSame(string path, string other) =>
        Resolved(Path.GetFullPath(path)).Equals(Resolved(Path.GetFullPath(other)), StringComparison.OrdinalIgnoreCase);

    /// <summary>The path is that of the project file, or of a file that it names.</summary>
    public bool Reads(string path) => Paths.Any(input => IsSame(input, path));

    /// <summary>A named file's path, as errors give it.</summary>
    public string PathOf(Node path) => Path.Combine(Path.GetDirectoryName(Name) ?? "", path.Text);

    /// <summary>A line of the project file, as an error shows it; null for a place in another file.</summary>
    public string? LineAt(Location location) =>
        location.File is null ? lines.Value.ElementAtOrDefault(location.Line - 1)?.TrimEnd() : null;

    public byte[] Bytes(Node path, int most) => Files.GetOrAdd(path.Text, _ =>
        {
            try
            {
                asked.Add(path.Text.Replace('\0', ' '));
                using var stream = open(path.Text) ?? throw path.Error("errors.file_outside", path.Text);
                var bytes =
                    stream.Length <= most
                        ? new byte[stream.Length]
                        : throw path.Error("errors.file_large", path.Text, most / 1_000_000);
                stream.ReadExactly(bytes);
                return bytes;
            }
            catch (Exception error)
                when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
            {
                throw path.Error("errors.file_missing", path.Text);
            }
        });

    private static string Resolved(string path) =>
        Path.GetDirectoryName(path) is not { } parent ? path
        : Path.Combine(Resolved(parent), Path.GetFileName(path)) is var own
        && new FileInfo(own) is { LinkTarget: not null } link
            ? Resolved(link.ResolveLinkTarget(returnFinalTarget: true)!.FullName)
        : own;
}
