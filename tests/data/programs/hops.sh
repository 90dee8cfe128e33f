# hops.sh GRAPH OUT: the fewest edges between all pairs, by Floyd and Warshall. Each start is noted in "starts".
echo >>starts
awk '
/^%/ { next }
!n { n = $1; for (i = 1; i <= n; i++) for (j = 1; j <= n; j++) d[i, j] = i == j ? 0 : n; next }
$1 != $2 { d[$1, $2] = 1 }
END {
  for (k = 1; k <= n; k++) for (i = 1; i <= n; i++) for (j = 1; j <= n; j++) if (d[i, k] + d[k, j] < d[i, j]) d[i, j] = d[i, k] + d[k, j]
  for (i = 1; i <= n; i++) for (j = 1; j <= n; j++) printf "%d%s", d[i, j], j < n ? " " : "\n"
}' "$1" >"$2"
