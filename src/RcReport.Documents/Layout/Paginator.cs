namespace RcReport.Documents.Layout;

/// <summary>Fills pages with slices, keeping together those that ask to be.</summary>
internal sealed class Paginator
{
    private readonly List<Page> pages = [new(Text.Empty, [])];

    /// <summary>How much of the last page is filled, in points.</summary>
    private double filled;

    private Paginator() { }

    public static List<Page> Paginate(IReadOnlyList<Slice> slices)
    {
        var paginator = new Paginator();
        for (var i = 0; i < slices.Count; i++)
        {
            if (slices[i].NewPage is { } start)
            {
                paginator.StartSubject(start.Subject);
            }
            else
            {
                paginator.Add(slices[i], RoomNeeded(slices, i));
            }
        }

        return paginator.pages;
    }

    /// <summary>
    /// The first slice of a chain needs room for it all. A chain too long for any page breaks where it must.
    /// </summary>
    private static double RoomNeeded(IReadOnlyList<Slice> slices, int i)
    {
        var continuesChain = i > 0 && slices[i - 1].KeepsWithNext;
        var chain = continuesChain ? 0 : ChainHeight(slices, i);
        return chain is > 0 and <= Paper.BodyHeight ? chain : slices[i].SpaceBefore + slices[i].Height;
    }

    private static double ChainHeight(IReadOnlyList<Slice> slices, int first)
    {
        var height = 0.0;
        for (var i = first; i < slices.Count && slices[i].NewPage is null; i++)
        {
            height += slices[i].SpaceBefore + slices[i].Height;
            if (!slices[i].KeepsWithNext)
            {
                break;
            }
        }

        return height;
    }

    private void StartSubject(Text subject)
    {
        if (pages[^1].Slices.Count == 0)
        {
            pages.RemoveAt(pages.Count - 1);
        }

        StartPage(subject);
    }

    private void StartPage(Text subject)
    {
        pages.Add(new(subject, []));
        filled = 0;
    }

    private void Add(Slice slice, double roomNeeded)
    {
        if (filled > 0 && filled + roomNeeded > Paper.BodyHeight)
        {
            StartPage(pages[^1].Subject);
            if (slice.Header is { } header)
            {
                Put(header);
            }
        }

        Put(slice);
    }

    private void Put(Slice slice)
    {
        if (filled > 0)
        {
            filled += slice.SpaceBefore;
        }

        pages[^1].Slices.Add(new(slice, filled));
        filled += slice.Height;
    }
}
