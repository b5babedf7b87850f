using System.Collections.Concurrent;

namespace RcReport.Engine.Input;

/// <summary>A project file's text, and the way to the files that it names.</summary>
/// <param name="name">As errors give it.</param>
/// <param name="text">Its YAML.</param>
/// <param name="open">Opens a file by the path that the project writes.</param>
internal sealed class ProjectSource(string name, string text, Func<string, Stream> open)
{
    public string Name { get; } = name;

    public string Text { get; } = text;

    /// <summary>The files that have been read, by the paths that the project writes.</summary>
    public ConcurrentDictionary<string, byte[]> Files { get; } = [];

    public static ProjectSource Load(string path) => new(path, TextFile.Decode(File.ReadAllBytes(path)), From(Path.GetDirectoryName(Path.GetFullPath(path))!));

    public static Func<string, Stream> From(string folder) => path => File.OpenRead(Path.Combine(folder, path));

    /// <summary>A named file's path, as errors give it.</summary>
    public string PathOf(Node path) => Path.Combine(Path.GetDirectoryName(Name) ?? "", path.Text);

    public byte[] Bytes(Node path, int most) => Files.GetOrAdd(path.Text, _ =>
    {
        try
        {
            using var stream = open(path.Text);
            var bytes = stream.Length <= most ? new byte[stream.Length] : throw path.Error("errors.file_large", path.Text, most / 1_000_000);
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw path.Error("errors.file_missing", path.Text);
        }
    });
}
