using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Earthquakes.Input;
using RcReport.Engine.Members.Earthquakes.Model;
using RcReport.Engine.Members.Earthquakes.Steps;

namespace RcReport.Engine.Members.Earthquakes;

/// <summary>Earthquake forces on a building whose weights, and perhaps displacements, the user gives.</summary>
internal sealed class EarthquakeKind : MemberKind<Earthquake>
{
    public override string List => "earthquakes";

    public override Help Help =>
        new(
            "Earthquake forces on a building in one direction, by the equivalent lateral force of SNI 1726:2019.",
            "Gaya gempa pada gedung dalam satu arah, dengan prosedur gaya lateral ekivalen SNI 1726:2019."
        );

    public override KeySet Keys => EarthquakeKeys.All;

    public override IReadOnlyList<Key> DefaultKeys => [IdentityKeys.Code, SeismicKeys.Seismic];

    protected override Earthquake? Read(Fields fields, Edition? code) => EarthquakeReader.Read(fields, code);

    protected override MemberResult Calculate(Earthquake member)
    {
        var storeys = member.Storeys;
        var result = EarthquakeResult.Begin(member.Identity, member.Basis, [.. storeys.Select(one => one.Height)]);
        if (result.Design is not { } design)
        {
            return result;
        }

        result.RecordForces([.. storeys.Select(one => Supplied.Given(one.Weight))], Given(member.Period));
        if (storeys[0].Displacement is not null)
        {
            result.RecordDrifts([
                .. storeys.Select(one => new StoreyMotion(Given(one.Displacement)!, Given(one.Gravity))),
            ]);
        }

        result.RecordMethod([]);
        ListOmissions(member, result, design.Hazard.Category);
        SiteSteps.WarnOfOtherSds(result.Book, design.Hazard, member.MembersSds);
        return result;
    }

    private static Supplied? Given(Measure? value) => value is { } given ? Supplied.Given(given) : null;

    /// <summary>What a list of storeys cannot tell, and a frame finds for itself.</summary>
    private static void ListOmissions(Earthquake member, EarthquakeResult result, DesignCategory category)
    {
        var book = result.Book;
        if (result.Drifts.Count == 0)
        {
            book.Skip("skip.no_displacements");
        }
        else if (member.Storeys[0].Gravity is null)
        {
            book.Skip("skip.stability_live");
        }

        if (member.Basis.Irregularities is null && category >= DesignCategory.C)
        {
            book.Skip("skip.irregularities");
        }

        var twists = result.Irregularities.Any(type => type is Irregularity.Plan1a or Irregularity.Plan1b);
        if (twists && IrregularityRules.AmplifiesTorsion(category))
        {
            book.Skip("skip.edge_drift");
        }

        foreach (var drift in result.Drifts)
        {
            DriftSteps.WarnOfPDelta(drift);
        }
    }
}
