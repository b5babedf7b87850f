namespace RcReport.Engine.Codes.Register;

/// <summary>The register of one member. Its kind rules on each subject that it claims, and this lists them by clause.</summary>
internal sealed class ClauseRegister(Edition code, RecordedWork work)
{
    private readonly List<RegisterEntry> entries = [];
    private readonly HashSet<Subject> withdrawn = [];
    private bool listsCitedSteps;

    public Edition Code { get; } = code;

    public RecordedWork Work { get; } = work;

    /// <summary>Starts the ruling on a subject.</summary>
    public RegisterEntry On(Subject subject)
    {
        var entry = new RegisterEntry(subject, Work);
        entries.Add(entry);
        return entry;
    }

    /// <summary>Takes in the rulings on one of the member's parts.</summary>
    public void Include(ClauseRegister part) =>
        entries.AddRange(part.entries.Where(entry => !withdrawn.Contains(entry.Subject)));

    /// <summary>Leaves out what the parts say of some subjects, which the whole or its other parts rule on.</summary>
    public void Withdraw(params IEnumerable<Subject> subjects) => withdrawn.UnionWith(subjects);

    /// <summary>Leaves out what the parts say of a subject, and what the member itself has said of it so far.</summary>
    public void Overrule(Subject subject)
    {
        Withdraw(subject);
        entries.RemoveAll(entry => entry.Subject == subject);
    }

    /// <summary>For a sheet that claims no chapter: each clause that its steps cite is listed, with its checks' own.</summary>
    public void ListWhatIsCited() => listsCitedSteps = true;

    /// <summary>Every clause, in the order of the standard.</summary>
    public List<Ruling> Rulings()
    {
        var rulings = RuledClauses();
        foreach (var check in Work.Checks.Where(IsCited))
        {
            foreach (var clause in PlacesOf(check, ClauseNumbers.Of(check.Source, Code), rulings))
            {
                AddCheck(rulings, clause, check);
            }
        }

        if (listsCitedSteps)
        {
            AddCitedSteps(rulings);
        }

        return [.. rulings.Values.OrderBy(ruling => ruling.Clause, ClauseNumbers.Order)];
    }

    private static bool IsCited(Check check) => check.Source.Kind == SourceKind.Standard;

    /// <summary>Of the subjects and parts that share a clause, one that is the engineer's outweighs those checked.</summary>
    private static Ruling Merge(string clause, List<RegisterEntry> sharing)
    {
        if (sharing.Find(entry => entry.State is null) is { } undecided)
        {
            throw new InvalidOperationException($"The register gives {undecided.Subject.Title.Key} no state.");
        }

        var state = sharing.Max(entry => entry.State!.Value);
        var deciding = sharing.FindAll(entry => entry.State == state);
        return new Ruling(
            clause,
            state,
            [.. deciding.Select(entry => entry.Subject.Title).Distinct()],
            [.. deciding.Select(entry => entry.Reason).OfType<Message>().Distinct()],
            [.. sharing.SelectMany(entry => entry.Checks).Distinct()]
        );
    }

    /// <summary>Where a check stands: under the clause that it cites, or those parts of it that apply, or the clause that holds it.</summary>
    private static List<string> PlacesOf(Check check, string cited, Dictionary<string, Ruling> rulings)
    {
        if (rulings.ContainsKey(cited))
        {
            return [cited];
        }

        var parts = rulings.Values.Where(ruling => ClauseNumbers.IsWithin(ruling.Clause, cited)).ToList();
        if (parts.Exists(part => part.Checks.Contains(check)))
        {
            return [];
        }

        var checkedParts = parts.FindAll(part => part.State == ClauseState.Checked);
        if (checkedParts.Count > 0)
        {
            return checkedParts.ConvertAll(part => part.Clause);
        }

        return
        [
            rulings.Keys.Where(whole => ClauseNumbers.IsWithin(cited, whole)).MaxBy(whole => whole.Length) ?? cited,
        ];
    }

    /// <summary>A clause that a check cites applies, whatever the kind ruled, and is listed even if the kind does not claim it.</summary>
    private static void AddCheck(Dictionary<string, Ruling> rulings, string clause, Check check)
    {
        if (!rulings.TryGetValue(clause, out var ruled))
        {
            var parts = rulings.Values.Where(ruling => ClauseNumbers.IsWithin(ruling.Clause, clause));
            ruled = new Ruling(
                clause,
                ClauseState.Checked,
                [.. parts.SelectMany(part => part.Subjects).Take(1)],
                [],
                []
            );
        }

        if (ruled.State == ClauseState.NotApplicable)
        {
            ruled = ruled with { State = ClauseState.Checked, Reasons = [] };
        }

        rulings[clause] = ruled.Checks.Contains(check) ? ruled : ruled with { Checks = [.. ruled.Checks, check] };
    }

    private Dictionary<string, Ruling> RuledClauses()
    {
        Dictionary<string, List<RegisterEntry>> byClause = [];
        foreach (var entry in entries)
        {
            foreach (var clause in entry.Subject.ClausesIn(Code))
            {
                byClause.TryAdd(clause, []);
                byClause[clause].Add(entry);
            }
        }

        return byClause.ToDictionary(sharing => sharing.Key, sharing => Merge(sharing.Key, sharing.Value));
    }

    /// <summary>A clause that gives a value which no check compares is for the engineer to judge by.</summary>
    private void AddCitedSteps(Dictionary<string, Ruling> rulings)
    {
        var sources = Work.Steps.Select(step => step.Source).Where(source => source.Kind == SourceKind.Standard);
        foreach (var clause in sources.Select(source => ClauseNumbers.Of(source, Code)))
        {
            rulings.TryAdd(clause, new Ruling(clause, ClauseState.Engineer, [], [new("reasons.value_only")], []));
        }
    }
}
