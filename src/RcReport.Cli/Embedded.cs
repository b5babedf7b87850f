namespace RcReport.Cli;

/// <summary>The page and the examples, which are built into the program.</summary>
internal static class Embedded
{
    private static readonly Dictionary<string, string> Resources = typeof(Embedded)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => name.Replace('\\', '/'));

    public static IEnumerable<string> Names => Resources.Keys.Order(StringComparer.Ordinal);

    public static byte[]? Find(string name)
    {
        using var stream = Resources.TryGetValue(name, out var resource)
            ? typeof(Embedded).Assembly.GetManifestResourceStream(resource)
            : null;
        return stream is null ? null : new BinaryReader(stream).ReadBytes((int)stream.Length);
    }
}
