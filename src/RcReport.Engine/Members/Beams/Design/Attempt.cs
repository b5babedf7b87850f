using System.Collections.ObjectModel;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>One try at a design with given sizes: runs the checks and applies their remedies, until all hold or nothing more can be done.</summary>
internal sealed class Attempt
{
    private const int MaximumRounds = 150;

    /// <summary>Costs that agree to so many decimals are equal.</summary>
    private const int CostDecimals = 3;

    private readonly PreparedBeam beam;
    private readonly SteelPlan plan;
    private readonly Mender mender;

    private Attempt(PreparedBeam beam, SteelPlan plan)
    {
        this.beam = beam;
        this.plan = plan;
        mender = new Mender(beam, plan);
    }

    /// <summary>The steel of each zone, as the attempt left it.</summary>
    public IReadOnlyDictionary<Place, Cage> Cages { get; private set; } = ReadOnlyDictionary<Place, Cage>.Empty;

    /// <summary>The failed checks that other bars or a larger section might mend.</summary>
    public IReadOnlyList<Check> Failures { get; private set; } = [];

    /// <summary>The faces at which this attempt's size of bar would not do.</summary>
    public IReadOnlySet<Face> Exhausted => mender.Exhausted;

    /// <summary>No counts of these sizes give some zone its flexural strength, and no more was tried.</summary>
    public bool IsHopeless { get; private set; }

    /// <summary>It was given up unchecked, since remedies only add steel.</summary>
    public bool IsTooCostly { get; private set; }

    /// <summary>It stopped, since its size of stirrup is too small.</summary>
    public bool NeedsLargerStirrups => mender.NeedsLargerStirrups;

    /// <summary>The cost of the main bars alone.</summary>
    public double BarCost => plan.BarCost;

    /// <summary>The cost of the main bars and the stirrups.</summary>
    public double Cost => Math.Round(plan.Cost, CostDecimals);

    /// <summary>Makes an attempt.</summary>
    /// <param name="beam">The beam.</param>
    /// <param name="sizes">The sizes of bar.</param>
    /// <param name="needs">What each of its faces needs.</param>
    /// <param name="budget">The cost at which to give up.</param>
    /// <param name="isThorough">Start from counts found by trying them all.</param>
    public static Attempt Run(
        PreparedBeam beam,
        Sizes sizes,
        FaceNeeds needs,
        double budget = double.PositiveInfinity,
        bool isThorough = false
    )
    {
        var plan = SteelPlan.Start(beam, sizes, needs);
        var attempt = new Attempt(beam, plan);
        if (isThorough)
        {
            attempt.IsHopeless = !new CountSearch(beam, plan).Run();
        }

        if (attempt.IsHopeless)
        {
            attempt.Cages = plan.Complete();
        }
        else
        {
            attempt.CheckAndMend(budget);
        }

        return attempt;
    }

    private void CheckAndMend(double budget)
    {
        for (var round = 0; ; round++)
        {
            Cages = plan.Complete();
            if (Cost >= budget)
            {
                IsTooCostly = true;
                return;
            }

            var book = new Worksheet(isDraft: true);
            var checks = new BeamChecks(book, beam, Cages);
            Failures = book.Checks.FindAll(check => !check.Holds && plan.IsOpenTo(check.Remedy));
            mender.Exhausted.Clear();
            if (round == MaximumRounds)
            {
                return;
            }

            var changed = mender.Mend(Failures, checks.Zones);
            if (!changed || NeedsLargerStirrups)
            {
                return;
            }
        }
    }
}
