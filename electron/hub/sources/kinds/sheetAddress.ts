const withQuery = (path: string, link: URL, query: Record<string, string | null>): URL => {
  const url = new URL(path, link);
  for (const [name, value] of Object.entries(query)) if (value) url.searchParams.set(name, value);
  return url;
};

function atGoogleSheets(link: URL): URL {
  const [, isPublished, id, action = 'edit'] =
    /^(?:\/a\/[^/]+)?\/spreadsheets(?:\/u\/\d+)?\/d\/(e\/)?([\w-]+)(?:\/(\w+))?/.exec(
      link.pathname,
    ) ?? [];
  const query = link.searchParams;
  if (!id || ['export', 'gviz'].includes(action) || query.has('output')) return link;
  // The tab that was open. Without one, Google gives the first.
  const gid = new URLSearchParams(link.hash.slice(1)).get('gid') ?? query.get('gid');
  if (isPublished)
    return withQuery(`/spreadsheets/d/e/${id}/pub`, link, {
      output: 'csv',
      gid,
      single: gid && 'true',
    });
  const resourcekey = query.get('resourcekey');
  return withQuery(`/spreadsheets/d/${id}/export`, link, { format: 'csv', gid, resourcekey });
}

function atGoogleDrive(link: URL): URL {
  const [, id] = /^\/file(?:\/u\/\d+)?\/d\/([\w-]+)/.exec(link.pathname) ?? [];
  const resourcekey = link.searchParams.get('resourcekey');
  return id ? withQuery('/uc', link, { export: 'download', id, resourcekey }) : link;
}

/** People copy the link to a sheet's viewer. This gives the address of its file, or else the same link. */
export function downloadAddressOf(link: URL): URL {
  const { hostname, pathname, search } = link;
  if (hostname === 'docs.google.com') return atGoogleSheets(link);
  if (hostname === 'drive.google.com') return atGoogleDrive(link);
  if (hostname === 'onedrive.live.com' && /^\/(redir|embed|(edit|view)(\.aspx)?)$/.test(pathname))
    return new URL(`/download${search}`, link);
  // The path of a workbook that is shared from SharePoint or OneDrive begins with "/:x:/", on any host.
  if (hostname === '1drv.ms' || pathname.startsWith('/:x:/'))
    return withQuery(link.href, link, { download: '1' });
  return link;
}
