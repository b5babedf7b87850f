using System.Collections.Concurrent;

namespace RcReport.Engine.Codes.Clauses;

/// <summary>
/// A printed edition of the concrete code, as far as citing it goes: its name and its clause numbers.
/// </summary>
internal sealed class Standard(string name, Func<Provision, Clause> clauseOn)
{
    public static readonly Standard Sni2019 = new("SNI 2847:2019", provision => provision.Sni2019);
    public static readonly Standard Sni2013 = new("SNI 2847:2013", provision => provision.Sni2013);
    public static readonly Standard Sni2002 = new("SNI 03-2847-2002", provision => provision.Sni2002);
    public static readonly Standard Sni1991 = new("SK SNI T-15-1991", provision => provision.Sni1991);
    public static readonly Standard Aci2019 = new("ACI 318M-19", provision => provision.Aci2019);

    private readonly ConcurrentDictionary<Provision, Source> sources = new();

    public string Name { get; } = name;

    /// <summary>This edition's number for a provision.</summary>
    public Clause ClauseOn(Provision provision) => clauseOn(provision);

    /// <summary>
    /// The source that a step under this provision prints. Each is made once, since design asks often.
    /// </summary>
    public Source Cite(Provision provision)
    {
        if (!sources.TryGetValue(provision, out var source))
        {
            source = sources.GetOrAdd(provision, Source.Standard(Name, ClauseOn(provision).Number));
        }

        return source;
    }
}
