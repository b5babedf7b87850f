using RcReport.Engine.Input.Tables;

namespace RcReport.Engine.Imports.Model.Tables;

/// <summary>Reads the joints' reactions, the storeys' results and the modes of ETABS, and the combinations of SAP2000.</summary>
internal static class ResultTables
{
    public static ModelResults Read(ModelTables tables, ModelPoints? points)
    {
        // SAP2000 has tables of these titles too, in other layouts.
        List<T> OfEtabs<T>(TableKind kind, Func<ModelTable, List<T>> read) =>
            tables.Read(kind, table => table.IsOfSap2000 ? null : read(table)) ?? [];
        var reactions = tables.Has(TableKind.Reactions) ? TableKind.Reactions : TableKind.DesignReactions;
        return new ModelResults
        {
            Reactions = tables.Read(reactions, table => Reactions(table, points, TurnedJoints(tables))) ?? [],
            BaseReactions = OfEtabs(TableKind.BaseReactions, BaseReactions),
            Drifts = OfEtabs(TableKind.Drifts, Drifts),
            DriftSpreads = OfEtabs(TableKind.DriftSpreads, DriftSpreads),
            StoreyForces = OfEtabs(TableKind.StoreyForces, StoreyForces),
            Modes = OfEtabs(TableKind.Modes, Modes),
            Combinations = tables.Read(TableKind.Combinations, Combinations) ?? [],
            Problems = tables.ResultProblems,
        };
    }

    /// <summary>Reads each row that is no mode shape, with its case.</summary>
    public static List<T> ByCase<T>(ModelTable table, Func<FileRow, ResultCase, T> read)
    {
        var names = table.Required("Output Case", "Load Case/Combo", "Load");
        var types = table.Optional("Case Type");
        var steps = table.Optional("Step Type");
        var numbers = table.Optional("Step Number", "StepNum");
        List<T> results = [];
        foreach (var row in table.Rows)
        {
            var name = table.Name(row, names);
            var type = types.Text(row);
            if (CaseNames.IsModal(name, type, steps.Text(row)))
            {
                continue;
            }

            // Some tables number the only step of a case 0, and others leave it empty.
            var number = numbers.Text(row) == "0" ? "" : numbers.Text(row);
            var envelope = steps.Exists ? null : CaseNames.SplitEnvelope(name);
            var step = envelope?.Step ?? $"{steps.Text(row)} {number}".Trim();
            name = envelope?.Name ?? name;
            results.Add(read(row, new ResultCase(name, step, CaseNames.IsCombination(name, type))));
        }

        return results;
    }

    /// <summary>How a column's number is read from a row, in N and mm.</summary>
    private static Func<FileRow, double> Quantity(ModelTable table, Unit like, params string[] names)
    {
        var column = like == Unit.None ? table.Required(names) : table.Measured(like, names);
        return row => table.Number(row, column);
    }

    private static Func<FileRow, GlobalForces> Forces(ModelTable table)
    {
        var fx = Quantity(table, Unit.KN, "FX", "F1");
        var fy = Quantity(table, Unit.KN, "FY", "F2");
        var fz = Quantity(table, Unit.KN, "FZ", "F3");
        var mx = Quantity(table, Unit.KNm, "MX", "M1");
        var my = Quantity(table, Unit.KNm, "MY", "M2");
        var mz = Quantity(table, Unit.KNm, "MZ", "M3");
        return row => new GlobalForces(fx(row), fy(row), fz(row), mx(row), my(row), mz(row));
    }

    /// <summary>The labels of the joints with axes of their own; null where their table cannot be read.</summary>
    private static HashSet<string>? TurnedJoints(ModelTables tables)
    {
        static HashSet<string> Read(ModelTable table)
        {
            var joint = table.Required("Joint");
            TableColumn[] angles = [table.Required("AngleA"), table.Required("AngleB"), table.Required("AngleC")];
            var advanced = table.Optional("AdvanceAxes");
            bool IsTurned(FileRow row) =>
                table.IsYes(row, advanced) || angles.Any(angle => table.Number(row, angle) != 0);
            return [.. table.Rows.Where(IsTurned).Select(joint.Text)];
        }

        return tables.Has(TableKind.JointAxes) ? tables.Read(TableKind.JointAxes, Read) : [];
    }

    private static List<JointReaction> Reactions(ModelTable table, ModelPoints? points, HashSet<string>? turned)
    {
        var types = table.Optional("Case Type");
        var nameOf = ModelPoints.JointNames(table);
        var forces = Forces(table);
        return ByCase(table, (row, output) =>
        {
            var name = nameOf(row);
            return new JointReaction(
                name.Storey,
                name.Label,
                name.Unique,
                points?.Find(name),
                output,
                forces(row),
                row.At
            )
            {
                IsSpectrum = CaseNames.IsSpectrum(types.Text(row)),
                IsInTurnedAxes = turned?.Contains(name.Label) != false,
            };
        });
    }

    private static List<BaseReaction> BaseReactions(ModelTable table)
    {
        var forces = Forces(table);
        return ByCase(table, (row, output) => new BaseReaction(output, forces(row), row.At));
    }

    /// <summary>The column Drift/ writes the ratio as a fraction, which a spreadsheet turns into a date. It is not read.</summary>
    private static List<StoreyDrift> Drifts(ModelTable table)
    {
        var storey = table.Required("Story");
        var direction = table.Required("Direction", "Item");
        var ratio = Quantity(table, Unit.None, "Drift");

        // Older versions write the direction as an item, Max Drift X.
        string DirectionOf(FileRow row) => table.Name(row, direction).Split(' ')[^1].ToUpperInvariant();
        return ByCase(table, (row, output) =>
            new StoreyDrift(table.Name(row, storey), output, DirectionOf(row), ratio(row), row.At)
        );
    }

    private static List<StoreyDriftSpread> DriftSpreads(ModelTable table)
    {
        var storey = table.Required("Story");
        var direction = table.Required("Direction");
        var largest = Quantity(table, Unit.Mm, "Max Drift");
        var mean = Quantity(table, Unit.Mm, "Avg Drift");
        return ByCase(table, (row, output) =>
            new StoreyDriftSpread(
                table.Name(row, storey),
                output,
                table.Name(row, direction),
                largest(row),
                mean(row),
                row.At
            )
        );
    }

    private static List<StoreyForce> StoreyForces(ModelTable table)
    {
        var storey = table.Required("Story");
        var place = table.Required("Location");
        var p = Quantity(table, Unit.KN, "P");
        var vx = Quantity(table, Unit.KN, "VX");
        var vy = Quantity(table, Unit.KN, "VY");
        var t = Quantity(table, Unit.KNm, "T");
        var mx = Quantity(table, Unit.KNm, "MX");
        var my = Quantity(table, Unit.KNm, "MY");
        return ByCase(table, (row, output) =>
        {
            var isAtBottom = table.Name(row, place).Equals("Bottom", StringComparison.OrdinalIgnoreCase);
            return new StoreyForce(table.Name(row, storey), output, isAtBottom, row.At)
            {
                P = p(row),
                VX = vx(row),
                VY = vy(row),
                T = t(row),
                MX = mx(row),
                MY = my(row),
            };
        });
    }

    public static List<ModeParticipation> Modes(ModelTable table)
    {
        var name = table.Required("Case", "OutputCase");
        var mode = table.Required("Mode", "StepNum");
        var period = Quantity(table, Unit.None, "Period");
        var ux = Quantity(table, Unit.None, "UX");
        var uy = Quantity(table, Unit.None, "UY");
        var rz = Quantity(table, Unit.None, "RZ");
        var sumX = Quantity(table, Unit.None, "SumUX");
        var sumY = Quantity(table, Unit.None, "SumUY");
        ModeParticipation ModeOf(FileRow row) =>
            new(table.Name(row, name), (int)table.Number(row, mode), period(row), row.At)
            {
                UX = ux(row),
                UY = uy(row),
                RZ = rz(row),
                SumUX = sumX(row),
                SumUY = sumY(row),
            };
        return [.. table.Rows.Select(ModeOf)];
    }

    /// <summary>Only the first row of a combination has its type.</summary>
    private static List<ModelCombination> Combinations(ModelTable table)
    {
        var names = table.Required("ComboName");
        var type = table.Required("ComboType");
        var cases = table.Required("CaseName");
        var factor = Quantity(table, Unit.None, "ScaleFactor");
        List<ModelCombination> combinations = [];
        foreach (var rows in table.Rows.GroupBy(row => table.Name(row, names)))
        {
            var first = rows.First();
            var terms = rows.Select(row => new CombinationTerm(table.Name(row, cases), factor(row)));
            combinations.Add(new ModelCombination(rows.Key, table.Name(first, type), [.. terms], first.At));
        }

        return combinations;
    }
}
