namespace RcReport.Cli.Common;

/// <summary>The page and the examples, which are built into the program.</summary>
internal static class Embedded
{
    /// <summary>The assembly's name for each file, by its name with forward slashes.</summary>
    private static readonly Dictionary<string, string> Resources = typeof(Embedded)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => name.Replace('\\', '/'));

    public static IEnumerable<string> Names => Resources.Keys.Order(StringComparer.Ordinal);

    /// <summary>A file's bytes; null where there is no such file.</summary>
    public static byte[]? Find(string name)
    {
        if (!Resources.TryGetValue(name, out var resource))
        {
            return null;
        }

        using var stream = typeof(Embedded).Assembly.GetManifestResourceStream(resource)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
