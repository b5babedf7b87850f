namespace RcReport.Engine.Codes;

internal static class Editions
{
    public static IReadOnlyList<Edition> All { get; } = [new Sni2019(), new Sni2013(), new Sni2002(), new Sni1991(), new Aci2019()];

    /// <summary>Finds an edition however its name is spaced, punctuated or capitalised.</summary>
    public static Edition? Find(string name) => All.FirstOrDefault(edition => Bare(edition.Name) == Bare(name));

    private static string Bare(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
