# Stands in for the product. The method's name says how the run behaves.
if [ "$1" = bench-describe ]; then
  printf 'bundle org.nestbench.core 1.2.3\nreading spacing\n'
  [ -e "$(dirname "$0")/busy" ] && solver=scip || solver=gurobi
  for method; do case $method in mip*) echo "solver $method $solver" ;; esac; done
  exit
fi
stem=$(basename "$2" .json)
for word; do
  case $previous in --out) out=$word ;; esac
  case $word in --method=*) method=${word#*=} ;; esac
  previous=$word
done
echo "$stem $method" >>calls.txt
echo "solving $stem" >&2
case $method in
  crash) kill -SEGV $$ ;;
  hang) exec sleep 60 ;;
  heap) echo "nestbench: out of memory" >&2; exit 1 ;;
  refuse) echo "cannot turn pieces" >&2; exit 2 ;;
  interrupted) echo '{"status": "feasible", "length": 9, "interrupted": true}'; exit ;;
  part) echo '{"status": "feasible", "length": 9, "part_status": "'"$(cat "../$stem.kept")"'"}'; exit ;;
  nothing) echo '{"status": "unknown", "length": null, "lower_bound": 5, "seconds": 60}'; exit 1 ;;
  partial) echo '{"status": "feasible", "length": null, "cost": 3, "unplaced": 2, "seconds": 1}'; exit 4 ;;
  meet) until grep -q 'a meet' calls.txt && grep -q 'b meet' calls.txt; do sleep 0.05; done ;;
esac
echo '{}' >"$out/$stem.solution.json"
echo '<svg xmlns="http://www.w3.org/2000/svg"/>' >"$out/$stem.svg"
echo 'a line from a native library'
echo '{"status": "optimal", "pieces": 3, "length": 6, "lower_bound": 6, "gap": 0, "seconds": 0.5,
 "own_key": "kept", "solution_file": "'"$out/$stem"'.solution.json",
 "picture_file": "'"$out/$stem"'.svg"}'
