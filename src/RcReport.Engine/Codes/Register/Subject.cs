using System.Runtime.CompilerServices;
using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Register;

/// <summary>
/// One matter in the register, with the clauses that each edition has on it. Numbers are parted by spaces, and an
/// edition with none has no such clause, or none that is known.
/// </summary>
internal sealed class Subject(
    string sni2019,
    string sni2013,
    string sni2002,
    string sni1991,
    string? aci2019 = null,
    [CallerMemberName] string name = ""
)
{
    private readonly Dictionary<Standard, string[]> numbers = new()
    {
        [Standard.Sni2019] = Split(sni2019),
        [Standard.Sni2013] = Split(sni2013),
        [Standard.Sni2002] = Split(sni2002),
        [Standard.Sni1991] = Split(sni1991),
        [Standard.Aci2019] = Split(aci2019 ?? sni2019),
    };

    /// <summary>Its name in the reader's language.</summary>
    public Message Title { get; } = new($"subjects.{name}");

    /// <summary>The standard that has the clauses, where that is not the concrete code.</summary>
    public string? OtherStandard { get; private init; }

    /// <summary>Clauses of another standard, which hold under every edition of the concrete code.</summary>
    public static Subject Of(string standard, string numbers, [CallerMemberName] string name = "") =>
        new(numbers, numbers, numbers, numbers, numbers, name) { OtherStandard = standard };

    /// <summary>Its clauses in an edition, as the register lists them.</summary>
    public IEnumerable<string> ClausesIn(Edition code) =>
        numbers[code.Standard].Select(number => OtherStandard is null ? number : $"{OtherStandard} {number}");

    private static string[] Split(string numbers) => numbers.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
