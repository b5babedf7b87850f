namespace RcReport.Tests.Members.Earthquakes;

/// <summary>Short ways to calculate an earthquake.</summary>
internal static class SampleEarthquakes
{
    /// <summary>Design category D.</summary>
    public const string Strong = "site: { SDS: 0.8, SD1: 0.5, S1: 0.4 }";

    /// <summary>Design category C, for risk categories I to III.</summary>
    public const string Moderate = "site: { SDS: 0.4, SD1: 0.15, S1: 0.1 }";

    /// <summary>Design category E, or F for risk category IV.</summary>
    public const string NearFault = "site: { SDS: 1.2, SD1: 0.9, S1: 0.8 }";

    public const string SpecialFrame = "risk: II, system: SRPMK";

    public static Member Quake(string keys) => MemberIn("earthquakes", keys);

    public static string[] QuakeErrors(string keys) => Errors(Yaml(keys, list: "earthquakes"));

    public static string? CategoryOf(string keys) =>
        JsonOf(Project.Parse(Yaml(keys, list: "earthquakes")).Calculate())
            .GetProperty("members")[0]
            .GetProperty("category")
            .GetString();

    /// <summary>Equal storeys of 4 m and 1000 kN.</summary>
    public static string Storeys(int count) => Weighing([.. Enumerable.Repeat(1000, count)]);

    /// <summary>Storeys of 4 m with these weights, in kN.</summary>
    public static string Weighing(params int[] weights) =>
        Listed(weights.Select(weight => FormattableString.Invariant($"height: 4 m, weight: {weight} kN")));

    /// <summary>Storeys of 4 m and 1000 kN, 1200 kN with live load, whose floors move by these millimetres.</summary>
    public static string Moving(params double[] displacements) =>
        Listed(
            displacements.Select(moved =>
                FormattableString.Invariant($"height: 4 m, weight: 1000 kN, gravity: 1200 kN, displacement: {moved} mm")
            )
        );

    private static string Listed(IEnumerable<string> storeys) => $"storeys: [{{ {string.Join(" }, { ", storeys)} }}]";
}
