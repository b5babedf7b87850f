using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>
/// Warns of keys that a member may have, but that change nothing as its other keys stand. A key that comes from
/// `defaults` is meant for other members too, and passes in silence.
/// </summary>
internal sealed class IdleKeys(Fields fields)
{
    /// <summary>Warns of a key of the member itself. <paramref name="name"/> names it where only its value is idle.</summary>
    public void WarnIf(bool isIdle, Key key, string? name = null)
    {
        if (isIdle && fields.Owns(key))
        {
            Warn(fields.At(key), name ?? key.Name);
        }
    }

    /// <summary>Warns of a key inside one of the member's keys.</summary>
    public void WarnInsideIf(bool isIdle, Key outer, Key inner)
    {
        var mappings = fields.At(outer) is Sequence list ? list.Items : [fields.At(outer)];
        foreach (var entry in mappings.OfType<Mapping>().Select(mapping => mapping.Find(inner.Name)))
        {
            if (isIdle && fields.Owns(outer) && entry is { IsInherited: false })
            {
                Warn(entry.Value, inner.Name);
            }
        }
    }

    /// <summary>Warns at a place that the caller has found.</summary>
    public void Warn(Node at, string name) => fields.Reading.Warn(at.Location, new("warnings.no_effect", name));

    /// <summary>The values of concrete and steel that the member has no use for.</summary>
    public void WarnOfMaterials(MaterialUse use)
    {
        WarnInsideIf(!use.IsWeighed, ConcreteKeys.Concrete, ConcreteKeys.UnitWeight);
        WarnInsideIf(!use.NeedsModularRatio, ConcreteKeys.Concrete, ConcreteKeys.ModularRatio);
        WarnInsideIf(!use.NeedsModularRatio, ConcreteKeys.Concrete, ConcreteKeys.Modulus);
        WarnInsideIf(!use.NeedsModularRatio, ConcreteKeys.Concrete, ConcreteKeys.RuptureModulus);
        WarnInsideIf(use.StirrupSizes.Count == 0, SteelKeys.Steel, SteelKeys.StirrupYield);
        WarnInsideIf(!use.HasPlainBars && !use.HasPlainStirrups, SteelKeys.Steel, SteelKeys.PlainYield);
    }

    /// <param name="member">The member.</param>
    /// <param name="cases">The load cases that the program combines; none where the forces come factored.</param>
    public void WarnOfSeismicValues(MemberBasis member, IReadOnlyList<LoadCase> cases)
    {
        // SDS also says whether the system is allowed, but a special frame always is.
        var isAlwaysAllowed = member.Seismic is { } seismic && DesignCategories.BarredFrom(seismic.System) is null;
        WarnInsideIf(isAlwaysAllowed && cases.Count == 0, SeismicKeys.Seismic, SeismicKeys.Sds);

        var combinesEarthquake = member.Combinations is null && cases.Contains(LoadCase.E);
        WarnInsideIf(!combinesEarthquake, SeismicKeys.Seismic, SeismicKeys.Redundancy);
    }
}
