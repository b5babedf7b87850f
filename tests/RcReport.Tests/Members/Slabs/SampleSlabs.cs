namespace RcReport.Tests.Members.Slabs;

/// <summary>Short ways to calculate a slab. Unless it says otherwise, f'c is 25 MPa and fy is 400 MPa.</summary>
internal static class SampleSlabs
{
    /// <summary>With 120 mm of slab, qu is 10.416 kN/m².</summary>
    public const string Office = "loads: [{ case: D, area: 1.8 kN/m2 }, { case: L, area: 3 kN/m2 }]";

    public const string Panel = "size: [3 m, 4.5 m], thickness: 120, " + Office;

    public static Calculation SlabProject(string keys, string code = Sni2019) =>
        Project.Parse(Yaml(keys, code, "slabs")).Calculate();

    public static Member SlabWith(string keys, string code = Sni2019) => SlabProject(keys, code).Members[0];
}
