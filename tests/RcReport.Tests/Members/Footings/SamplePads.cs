using RcReport.Engine.Members.Footings;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Tests.Members.Footings;

/// <summary>Short ways to calculate a pad. Unless it says otherwise, f'c is 25 MPa and fy is 400 MPa.</summary>
internal static class SamplePads
{
    /// <summary>A pad that weighs 24·0.5 + 18·1.0 = 30 kN/m², and so 180 kN.</summary>
    public const string Oblong = "column: 400x400, size: [3 m, 2 m], thickness: 500, depth: 1.5 m";

    public const string Firm = "soil: { allowable: 400 kPa }";

    public static Member Pad(FormattableString keys, string code = Sni2019) =>
        Project.Parse(Yaml(FormattableString.Invariant(keys), code, "footings")).Calculate().Members[0];

    public static Footing Built(this Member pad) => ((FootingResult)pad.Result).Built;
}
