namespace RcReport.Tests.Members.Stairs;

/// <summary>Short ways to calculate a stair, with f'c of 25 MPa and fy of 420 MPa.</summary>
internal static class SampleStairs
{
    /// <summary>Its slope has a cosine of 0.8480, and its sloping part is 2.8 m on plan where it has an upper landing.</summary>
    public const string Flight = "width: 1.2 m, riser: 175, going: 280, risers: 10";

    public const string Finished = "loads: [{ case: D, area: 1.3 kN/m2 }]";

    public static string StairYaml(string keys, string code = Sni2019) =>
        Yaml(keys, code, "stairs").Replace("steel: 400", "steel: 420", StringComparison.Ordinal);

    public static Member StairWith(string keys, string code = Sni2019) =>
        Project.Parse(StairYaml(keys, code)).Calculate().Members[0];
}
