using System.IO.Compression;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace RcReport.Documents.Proof.Reading;

/// <summary>A PDF's attachments, or one of its pages, unpack to more than <see cref="UnpackingLimit.Megabytes"/>.</summary>
internal sealed class UnpackedSizeException : IOException;

/// <summary>PdfPig's own filters, which stop once they have unpacked too much.</summary>
internal sealed class UnpackingLimit : IFilterProvider
{
    public const int Megabytes = 1000;

    private long unpacked;

    /// <summary>Stays set, since the library reads on past some streams that fail.</summary>
    public bool IsPassed { get; private set; }

    public void StartAgain() => unpacked = 0;

    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary) =>
        Limited(DefaultFilterProvider.Instance.GetFilters(dictionary));

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) =>
        Limited(DefaultFilterProvider.Instance.GetNamedFilters(names));

    public IReadOnlyList<IFilter> GetAllFilters() => Limited(DefaultFilterProvider.Instance.GetAllFilters());

    private IFilter[] Limited(IReadOnlyList<IFilter> filters) =>
        [.. filters.Select(filter => filter.IsSupported ? new CountedFilter(filter, this) : filter)];

    private void Count(int bytes)
    {
        unpacked += bytes;
        IsPassed |= unpacked > Megabytes * 1_000_000L;
        if (IsPassed)
        {
            throw new UnpackedSizeException();
        }
    }

    /// <summary>Counts a deflated stream without keeping it.</summary>
    private void Measure(Memory<byte> packed)
    {
        const int ZlibHeader = 2;
        using var stream = new DeflateStream(
            new MemoryStream(packed[Math.Min(ZlibHeader, packed.Length)..].ToArray()),
            CompressionMode.Decompress
        );
        var buffer = new byte[1 << 16];
        try
        {
            while (stream.Read(buffer) is > 0 and var read)
            {
                Count(read);
            }
        }
        catch (InvalidDataException)
        {
            // What to make of a damaged stream is the library's to decide.
        }
    }

    private sealed class CountedFilter(IFilter filter, UnpackingLimit limit) : IFilter
    {
        public bool IsSupported => true;

        public Memory<byte> Decode(
            Memory<byte> input,
            DictionaryToken streamDictionary,
            IFilterProvider filterProvider,
            int filterIndex
        )
        {
            if (filter is FlateFilter)
            {
                limit.Measure(input);
            }

            var output = filter.Decode(input, streamDictionary, filterProvider, filterIndex);
            limit.Count(filter is FlateFilter ? 0 : output.Length);
            return output;
        }
    }
}
