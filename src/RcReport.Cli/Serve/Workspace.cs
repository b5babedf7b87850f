using System.Security.Cryptography;
using System.Text;
using RcReport.Documents;
using RcReport.Engine.Input;

namespace RcReport.Cli.Serve;

/// <summary>The project file as it is on the disk. The version is a digest of its bytes, and both are null where there is no file yet.</summary>
internal sealed record StoredFile(string Name, string Path, string? Text, string? Version);

/// <summary>The one file that the page edits. No request chooses a path.</summary>
internal sealed class Workspace(string file)
{
    private readonly string path = Path.GetFullPath(file);
    private readonly Lock gate = new();

    public string Name => Path.GetFileName(path);

    public bool Is(string other) => other == path;

    /// <summary>A text as the project, which reaches the files in its folder and no others.</summary>
    public ProjectSource Source(string text) => new(Name, text, ProjectSource.From(Path.GetDirectoryName(path)!));

    public StoredFile Read() =>
        Bytes() is { } bytes
            ? new(Name, path, TextFile.Decode(bytes).Replace("\r\n", "\n", StringComparison.Ordinal), VersionOf(bytes))
            : new(Name, path, null, null);

    /// <summary>Null, with nothing written, where the file is no longer at the version that was edited.</summary>
    public StoredFile? Save(string text, string? version)
    {
        lock (gate)
        {
            var stored = Bytes();
            if (stored is not null && VersionOf(stored) != version)
            {
                return null;
            }

            var usesReturns = stored is not null && TextFile.Decode(stored).Contains("\r\n", StringComparison.Ordinal);
            var target = stored is null
                ? path
                : File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path;
            var bytes = Encoding.UTF8.GetBytes(
                usesReturns ? text.Replace("\n", "\r\n", StringComparison.Ordinal) : text
            );
            Refusal.Writing(Name, () => SafeFile.Write(target, bytes, overwrite: stored is not null));
            return new(Name, path, text, VersionOf(bytes));
        }
    }

    /// <summary>Returns the name that it took, beside the project.</summary>
    public string SaveCopy(string text)
    {
        var copy = Enumerable
            .Range(2, int.MaxValue - 2)
            .Select(number => FormattableString.Invariant($"{Path.ChangeExtension(path, null)}-{number}.yaml"))
            .First(name => !Path.Exists(name));
        Refusal.Writing(copy, () => SafeFile.Write(copy, Encoding.UTF8.GetBytes(text), overwrite: false));
        return Path.GetFileName(copy);
    }

    private static string VersionOf(byte[] bytes) => Convert.ToHexString(SHA256.HashData(bytes));

    private byte[]? Bytes() => Path.Exists(path) ? Refusal.Read(path, Limits.ProjectBytes) : null;
}
